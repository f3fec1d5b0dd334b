// The page's canvases and their camera.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Study } from '../study.js';
import { disposeOf, modelOf } from './models.js';

const DISTANCE = 20;
const MARGIN = 1.1;

interface Pane {
  readonly renderer: THREE.WebGLRenderer;
  readonly controls: OrbitControls;
  model: THREE.Group;
}

/** Canvases of one size, seen through one camera. They are drawn only when something has changed. */
export class Stage {
  private readonly camera = new THREE.OrthographicCamera(-1, 1, 1, -1, 0, 2 * DISTANCE);
  private readonly scene = new THREE.Scene();
  /** Holds the model that is being drawn, and turns it if y is up. */
  private readonly holder = new THREE.Group();
  private readonly target = new THREE.Vector3();
  private readonly panes: Pane[];
  /** Disposed of only after the next drawing, since three.js would otherwise compile their shaders again. */
  private readonly replaced: THREE.Group[] = [];
  private study: Study | undefined;
  /** The box that the panes are fitted to, along the camera's axes. */
  private readonly extent = new THREE.Box3();
  /** Whether the user has moved the camera since the last reset. */
  private isMoved = false;
  private isDrawPending = false;

  /** Throws where there is no WebGL. */
  constructor(canvases: readonly HTMLCanvasElement[]) {
    const lamp = new THREE.DirectionalLight(0xffffff, 2.4);
    lamp.position.set(-6, 7, 6);
    this.camera.up.set(0, 0, 1);
    this.camera.layers.enableAll();
    this.scene.add(this.camera.add(lamp, lamp.target), new THREE.AmbientLight(0xffffff, 1.1), this.holder);
    this.panes = canvases.map((canvas) => this.paneOn(canvas));
  }

  show(study: Study): void {
    this.study = study;
    this.panes.forEach((pane, at) => {
      this.replaced.push(pane.model);
      pane.model = at < study.panes.length ? modelOf(study.panes[at].drawing, study) : new THREE.Group();
    });
    this.redraw();
  }

  setLayer(layer: number, isShown: boolean): void {
    if (isShown) this.camera.layers.enable(layer);
    else this.camera.layers.disable(layer);
    this.redraw();
  }

  resetView(isYUp: boolean): void {
    if (!this.study) return;
    const { camera } = this;
    const { facing, dimension } = this.study;
    this.holder.rotation.x = isYUp ? Math.PI / 2 : 0;
    this.holder.updateMatrixWorld();
    this.target.set(0, 0, 0);
    if (facing) camera.position.fromArray(facing).applyMatrix4(this.holder.matrixWorld);
    else camera.position.fromArray(dimension === 3 ? [1.1, -1.2, 0.85] : [0, 0, 1]);
    camera.position.setLength(camera.position.z < 0 ? -DISTANCE : DISTANCE);
    // From straight above, the least lean toward −y puts x to the right and y up.
    camera.position.y -= 1e-4;
    camera.zoom = 1;
    for (const { controls } of this.panes) {
      controls.enableRotate = dimension === 3;
      controls.mouseButtons.LEFT = controls.enableRotate ? THREE.MOUSE.ROTATE : THREE.MOUSE.PAN;
      controls.touches.ONE = controls.enableRotate ? THREE.TOUCH.ROTATE : THREE.TOUCH.PAN;
      controls.update();
    }
    this.isMoved = false;
    this.fit(true);
  }

  /**
   * Centres what is drawn and fits it to the panes, unless the user has moved the camera. Unless that is done `anew`, the
   * extent only grows, so that the picture does not shake while a slider moves.
   */
  fit(anew: boolean): void {
    if (!this.study || (this.isMoved && !anew)) return;
    const { camera, extent, target, study } = this;
    const { quaternion } = camera;
    const toCamera = quaternion.clone().invert().multiply(this.holder.quaternion);
    const point = new THREE.Vector3();
    if (anew) extent.makeEmpty();
    const drawn = study.panes.flatMap(({ drawing }) => [drawing.triangles, drawing.box ?? []]);
    for (const points of [study.points, ...drawn]) {
      for (let at = 0; at < points.length; at += 3) {
        point.fromArray(points, at).applyQuaternion(toCamera);
        if (Number.isFinite(point.lengthSq())) extent.expandByPoint(point);
      }
    }
    extent.getCenter(target).applyQuaternion(quaternion);
    camera.position.set(0, 0, DISTANCE).applyQuaternion(quaternion).add(target);
    camera.zoom = 1;
    this.redraw();
  }

  private paneOn(canvas: HTMLCanvasElement): Pane {
    const renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
    const controls = new OrbitControls(this.camera, canvas);
    controls.target = this.target;
    controls.zoomToCursor = true;
    controls.addEventListener('start', () => (this.isMoved = true));
    controls.listenToKeyEvents(canvas);
    controls.addEventListener('change', () => this.redraw());
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
    new ResizeObserver(() => this.redraw()).observe(canvas);
    return { renderer, controls, model: new THREE.Group() };
  }

  private redraw(): void {
    if (!this.isDrawPending) requestAnimationFrame(() => this.draw());
    this.isDrawPending = true;
  }

  private draw(): void {
    this.isDrawPending = false;
    const { camera, scene, holder } = this;
    const { clientWidth: width, clientHeight: height } = this.panes[0].renderer.domElement;
    if (width === 0 || height === 0) return;
    const { x, y } = this.extent.getSize(new THREE.Vector3());
    const top = (MARGIN / 2) * (Math.max(y, (x * height) / width) || 1);
    const right = (top * width) / height;
    Object.assign(camera, { top, bottom: -top, right, left: -right }).updateProjectionMatrix();

    for (const { renderer, model } of this.panes.slice(0, this.study?.panes.length)) {
      const size = renderer.getSize(new THREE.Vector2());
      if (size.x !== width || size.y !== height || renderer.getPixelRatio() !== devicePixelRatio) {
        renderer.setDrawingBufferSize(width, height, devicePixelRatio);
      }
      holder.add(model);
      renderer.render(scene, camera);
      holder.remove(model);
    }
    this.replaced.splice(0).forEach(disposeOf);
  }
}
