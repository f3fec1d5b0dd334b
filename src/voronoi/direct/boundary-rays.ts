// Gives an open cell its rays, which are the outward normals of the triangulation's boundary at its site.
import { ROUNDOFF } from '../../../predicates/float.js';
import { orient2d } from '../../../predicates/orient2d.js';
import { orient3dAt } from '../../../predicates/orient3d.js';
import { UnitNormals } from '../../planes/unit-normals.js';
import { Cloud } from '../../points/cloud.js';
import type { Sites } from '../sites.js';
import { GONE, RAY, type Generators } from './generators.js';
import { AT_INFINITY, type StarMesh } from './star-mesh.js';

/** An entry of a unit normal is within 2.1u of itself, plus u / 32, of that of a multiple of the true normal. */
const NORMAL_ERROR = 3 * ROUNDOFF;

/** A ray's error bounds each entry's. An entry is 0 only if the true one is, or else the error is infinite. */
export class BoundaryRays {
  private readonly normals: UnitNormals;
  private readonly normal: Float64Array;
  /** The sites of a face on the boundary, in the order that makes its normal point outward. */
  private readonly face: Int32Array;

  constructor(
    private readonly sites: Sites,
    private readonly mesh: StarMesh,
    private readonly generators: Generators,
  ) {
    this.normals = new UnitNormals(new Cloud(sites.points, sites.dimension));
    this.normal = new Float64Array(sites.dimension);
    this.face = new Int32Array(sites.dimension);
  }

  /** Closes the site's linked mesh at infinity. Faces that lie in one plane have one ray. */
  add(site: number): void {
    const { mesh, generators } = this;
    const first = mesh.count;
    mesh.raiseCone(AT_INFINITY, null);
    generators.reserve(mesh.count - first);
    const { generatorOf } = mesh;
    let simplex = first;
    generatorOf[first] = this.makeRay(site, first);
    for (let next; (next = mesh.nextInCone(simplex, AT_INFINITY)) !== first; simplex = next) {
      generatorOf[next] = this.isFlat(site, simplex, next) ? generatorOf[simplex] : this.makeRay(site, next);
    }
    const last = generatorOf[simplex];
    if (last === generatorOf[first] || !this.isFlat(site, simplex, first)) return;
    generators.kinds[last] = GONE;
    for (let other = first; other < mesh.count; other++) {
      if (generatorOf[other] === last) generatorOf[other] = generatorOf[first];
    }
  }

  /** The site at a corner of a simplex. */
  private siteAt(simplex: number, corner: number): number {
    const { planeOf, corners, size } = this.mesh;
    return planeOf[corners[simplex * size + corner]];
  }

  private isFlat(site: number, simplex: number, next: number): boolean {
    const { points, dimension } = this.sites;
    if (dimension === 2) {
      const apex = this.mesh.apexOf(simplex, AT_INFINITY);
      return this.turn(site, this.siteAt(simplex, 1 - apex), this.siteAt(next, apex), 0, 1) === 0;
    }
    const far = this.siteAt(next, 2);
    return (
      orient3dAt(points, 3 * site, 3 * this.siteAt(simplex, 1), 3 * this.siteAt(simplex, 2), points, 3 * far) === 0
    );
  }

  /** The orientation of three sites, as seen on two axes. */
  private turn(a: number, b: number, c: number, x: number, y: number): number {
    const { points: p, dimension: d } = this.sites;
    return orient2d(p[a * d + x], p[a * d + y], p[b * d + x], p[b * d + y], p[c * d + x], p[c * d + y]);
  }

  private makeRay(site: number, simplex: number): number {
    const { face, normal, generators } = this;
    const { coordinates, errors, dimension } = generators.places;
    this.loadFace(site, simplex);
    this.normals.fit(face, 0, normal);
    const ray = generators.add(RAY);
    errors[ray] = NORMAL_ERROR;
    for (let k = 0; k < dimension; k++) {
      const isSmall = Math.abs(normal[k]) <= NORMAL_ERROR;
      const isZero = isSmall && this.isParallelTo(k);
      coordinates[ray * dimension + k] = isZero ? 0 : normal[k];
      if (isSmall && !isZero) errors[ray] = Infinity;
    }
    return ray;
  }

  /** The lowest site of a triangle comes first, so that all three cells round its normal alike. */
  private loadFace(site: number, simplex: number): void {
    const { face } = this;
    if (face.length === 2) {
      const apex = this.mesh.apexOf(simplex, AT_INFINITY);
      face[apex] = site;
      face[1 - apex] = this.siteAt(simplex, 1 - apex);
      return;
    }
    const second = this.siteAt(simplex, 2);
    const third = this.siteAt(simplex, 1);
    const place = site < Math.min(second, third) ? 0 : second < third ? 2 : 1;
    face[place] = site;
    face[(place + 1) % 3] = second;
    face[(place + 2) % 3] = third;
  }

  /** Whether the loaded face is exactly parallel to an axis. */
  private isParallelTo(axis: number): boolean {
    const { face } = this;
    const { points } = this.sites;
    if (face.length === 2) return points[2 * face[0] + 1 - axis] === points[2 * face[1] + 1 - axis];
    return this.turn(face[0], face[1], face[2], (axis + 1) % 3, (axis + 2) % 3) === 0;
  }
}
