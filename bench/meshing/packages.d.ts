// Declares what the comparison uses of the triangulators that have no types.
declare module 'cdt2d' {
  export default function cdt2d(points: number[][], edges: number[][], options: { exterior: boolean }): number[][];
}

declare module 'clean-pslg' {
  export default function cleanPslg(points: number[][], edges: number[][]): boolean;
}

declare module 'libtess' {
  interface Tesselator {
    gluTessCallback(which: number, callback: (value: never) => unknown): void;
    gluTessNormal(x: number, y: number, z: number): void;
    gluTessBeginPolygon(data: null): void;
    gluTessBeginContour(): void;
    gluTessVertex(coordinates: number[], data: number[]): void;
    gluTessEndContour(): void;
    gluTessEndPolygon(): void;
  }
  const libtess: { GluTesselator: new () => Tesselator; gluEnum: Record<string, number> };
  export default libtess;
}
