// The page's canvases and their camera.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Study } from '../study.js';
import { disposeOf, modelOf } from './models.js';

const DISTANCE = 10;
const MARGIN = 1.12;

interface Pane {
  readonly mode: 'exact' | 'merged';
  readonly renderer: THREE.WebGLRenderer;
  readonly controls: OrbitControls;
  model: THREE.Group;
}

/** Two canvases of one size, seen through one camera. They are drawn only when something has changed. */
export class Stage {
  private readonly camera = new THREE.OrthographicCamera(-1, 1, 1, -1, 0, 2 * DISTANCE);
  private readonly scene = new THREE.Scene();
  private readonly target = new THREE.Vector3();
  private readonly panes: Pane[];
  private study: Study | undefined;
  /** How far the points reach from the centre in the first view, across and up. */
  private readonly reach = new THREE.Vector2(1, 1);
  private isDrawPending = false;

  /** Throws where there is no WebGL. */
  constructor(exact: HTMLCanvasElement, merged: HTMLCanvasElement) {
    const lamp = new THREE.DirectionalLight(0xffffff, 1.9);
    lamp.position.set(-4, 7, 0);
    this.camera.up.set(0, 0, 1);
    this.camera.layers.enableAll();
    this.scene.add(this.camera.add(lamp), new THREE.AmbientLight(0xffffff, 1.5));
    this.panes = [this.paneOn(exact, 'exact'), this.paneOn(merged, 'merged')];
  }

  show(study: Study): void {
    this.study = study;
    for (const pane of this.panes) {
      disposeOf(pane.model);
      pane.model = modelOf(study[pane.mode], study.points);
    }
    this.redraw();
  }

  setLayer(layer: number, isShown: boolean): void {
    if (isShown) this.camera.layers.enable(layer);
    else this.camera.layers.disable(layer);
    this.redraw();
  }

  resetView(): void {
    if (!this.study) return;
    const { camera } = this;
    const { facing, subject, points } = this.study;
    this.target.set(0, 0, 0);
    camera.position.fromArray(facing ?? [0.9, -1.3, 0.85]).setLength(camera.position.z < 0 ? -DISTANCE : DISTANCE);
    // From straight above, the least lean toward −y puts x to the right and y up.
    camera.position.y -= 1e-4;
    camera.zoom = 1;
    for (const { controls } of this.panes) {
      controls.enableRotate = subject.dimension === 3;
      controls.mouseButtons.LEFT = controls.enableRotate ? THREE.MOUSE.ROTATE : THREE.MOUSE.PAN;
      controls.touches.ONE = controls.enableRotate ? THREE.TOUCH.ROTATE : THREE.TOUCH.PAN;
      controls.update();
    }

    camera.updateMatrixWorld();
    const point = new THREE.Vector3();
    this.reach.set(0.5, 0.5);
    for (let at = 0; at < points.length; at += 3) {
      const { x, y } = point.fromArray(points, at).applyMatrix4(camera.matrixWorldInverse);
      this.reach.set(Math.max(this.reach.x, Math.abs(x)), Math.max(this.reach.y, Math.abs(y)));
    }
    this.redraw();
  }

  private paneOn(canvas: HTMLCanvasElement, mode: Pane['mode']): Pane {
    const renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
    const controls = new OrbitControls(this.camera, canvas);
    controls.target = this.target;
    controls.zoomToCursor = true;
    controls.listenToKeyEvents(canvas);
    controls.addEventListener('change', () => this.redraw());
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
    new ResizeObserver(() => this.redraw()).observe(canvas);
    return { mode, renderer, controls, model: new THREE.Group() };
  }

  private redraw(): void {
    if (!this.isDrawPending) requestAnimationFrame(() => this.draw());
    this.isDrawPending = true;
  }

  private draw(): void {
    this.isDrawPending = false;
    const { camera, scene, reach } = this;
    const { clientWidth: width, clientHeight: height } = this.panes[0].renderer.domElement;
    if (width === 0 || height === 0) return;
    const top = MARGIN * Math.max(reach.y, (reach.x * height) / width);
    const right = (top * width) / height;
    Object.assign(camera, { top, bottom: -top, right, left: -right }).updateProjectionMatrix();

    for (const { renderer, model } of this.panes) {
      const size = renderer.getSize(new THREE.Vector2());
      if (size.x !== width || size.y !== height || renderer.getPixelRatio() !== devicePixelRatio) {
        renderer.setDrawingBufferSize(width, height, devicePixelRatio);
      }
      renderer.render(scene.add(model), camera);
      scene.remove(model);
    }
  }
}
