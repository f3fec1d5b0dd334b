// Declares what the comparison uses of d3-geo-voronoi, which has no types.
declare module 'd3-geo-voronoi' {
  export function geoDelaunay(points: number[][]): { polygons: number[][] };
  export function geoVoronoi(points: number[][]): {
    polygons(): { features: { geometry: { coordinates: number[][][] } }[] };
  };
}
