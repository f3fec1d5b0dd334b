// Turns polygons and hulls in space into the marks of a picture.
import { convexHull, separation, toMesh, triangulate } from 'hullwright';
import { area, pointsAt, rowsOf } from '../figure.js';

/** Faces get this many shades between unlit and fully lit, so that many of them can share a mark. */
const SHADES = 11;

/** Looks at space from a little above and to the side, with y up. Gives the place on the page and the nearness. */
export function viewFrom(turn, tilt) {
  return ([x, y, z]) => {
    const [across, near] = [x * Math.cos(turn) - z * Math.sin(turn), x * Math.sin(turn) + z * Math.cos(turn)];
    return [across, y * Math.cos(tilt) - near * Math.sin(tilt), y * Math.sin(tilt) + near * Math.cos(tilt)];
  };
}

/** The same for a model that has z up. */
export function viewWithZUp(turn, tilt) {
  const view = viewFrom(turn, tilt);
  return ([x, y, z]) => view([x, z, -y]);
}

export function polygonsOf(hull) {
  const { positions, polygons } = toMesh(hull);
  const corners = rowsOf(positions, 3);
  return polygons.map((polygon) => pointsAt(polygon, corners));
}

/** The polygons that face the viewer, from the furthest to the nearest, each with how much light it gets. */
function facesInView(polygons, view) {
  const faces = polygons.map((polygon) => {
    const ring = polygon.map(view);
    const turnAbout = (i, j) =>
      ring.reduce((sum, p, k) => sum + ring.at(k - 1)[i] * p[j] - ring.at(k - 1)[j] * p[i], 0);
    const normal = [turnAbout(1, 2), turnAbout(2, 0), turnAbout(0, 1)];
    return {
      polygon,
      ring: ring.map((point) => point.slice(0, 2)),
      light: (-0.3 * normal[0] + 0.6 * normal[1] + 0.74 * normal[2]) / Math.hypot(...normal),
      isSeen: normal[2] > 0,
      nearness: ring.reduce((sum, p) => sum + p[2], 0) / ring.length,
    };
  });
  return faces.filter(({ isSeen }) => isSeen).sort((a, b) => a.nearness - b.nearness);
}

/** Puts each convex face in a later layer than every further face that it overlaps. Within a layer, order is free. */
function inLayers(faces) {
  const placed = [];
  const layers = [];
  for (const face of faces) {
    const outline = convexHull(face.ring);
    const overlaps = (other) => separation(outline, other.outline).distance < -1e-6 * outline.surface;
    const layer = placed.reduce(
      (least, other) => (other.layer >= least && overlaps(other) ? other.layer + 1 : least),
      0,
    );
    placed.push({ outline, layer });
    (layers[layer] ??= []).push(face);
  }
  return layers;
}

/**
 * Opaque convex faces in shades of a `hue`, which may be a function of the polygon. Without `edges`, faces of one shade are
 * united, which keeps the file small.
 */
export function shaded(polygons, view, { hue = 210, saturation = 55, edges, width = 0.8 } = {}) {
  function fillOf({ polygon, light }) {
    const lightness = Math.round(50 + (26 * Math.round(SHADES * light)) / SHADES);
    return `hsl(${typeof hue === 'function' ? hue(polygon) : hue},${saturation}%,${lightness}%)`;
  }
  return inLayers(facesInView(polygons, view)).flatMap((faces) =>
    [...new Set(faces.map(fillOf))].map((fill) => {
      const rings = faces.filter((face) => fillOf(face) === fill).map(({ ring }) => ring);
      if (edges) return area(rings, edges, { fill, opacity: 1, width });
      // A thin line of the fill's own colour closes the seams between shades.
      return area(triangulate({ rings }, { fill: 'nonzero' }).outline().flat(), fill, { opacity: 1, width: 0.5 });
    }),
  );
}

/** The near side of a hull, as lines over a faint fill. */
export const wires = (hull, view, colour, width = 1) =>
  area(
    facesInView(polygonsOf(hull), view).map(({ ring }) => ring),
    colour,
    { opacity: 0.08, width },
  );
