// Declares the types of quickhull3d's bundle.
declare module 'quickhull3d/dist/quickhull3d.js' {
  export default function quickhull(points: [number, number, number][]): number[][];
}
