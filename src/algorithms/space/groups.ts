// Points in groups, each held as the hierarchy of its hull, so that a wrapping step need not visit them all.
import type { Signs } from '../signs.js';
import { inGroups, sortDistinct } from '../sorting.js';
import { Divider } from './divider.js';
import { Hierarchies, type Top } from './hierarchy.js';
import type { Hinge } from './hinge.js';
import { tangentVertex } from './tangent.js';

export class Groups {
  /** The vertices of the groups' hulls. Every extreme point of the whole is among them, with its lowest index. */
  readonly survivors: number[] = [];
  private readonly hierarchies: Hierarchies;
  private readonly tops: Top[] = [];
  /** The groups that are one point, and so have no edge. */
  private readonly lone: number[] = [];

  constructor(signs: Signs, points: number[], size: number) {
    const divider = new Divider(signs);
    const { mesh } = divider;
    this.hierarchies = new Hierarchies(signs, mesh);
    for (const group of inGroups(points, size)) {
      const sorted = sortDistinct(group, signs.compare);
      if (sorted.length === 1) {
        this.lone.push(sorted[0]);
        this.survivors.push(sorted[0]);
        continue;
      }
      const edges = mesh.reach([divider.hullOf(sorted)]);
      for (const spoke of mesh.spokeAtEachVertex(edges)) this.survivors.push(mesh.tail(spoke));
      this.tops.push(this.hierarchies.add(edges));
    }
  }

  /** The best of all the points for a wrapping step; of equal points, the lowest index. */
  wrap(hinge: Hinge): number {
    return this.tops
      .map((top) => tangentVertex(this.hierarchies, top, hinge))
      .concat(this.lone)
      .reduce((best, rival) => ((hinge.compare(best, rival) || best - rival) > 0 ? rival : best));
  }
}
