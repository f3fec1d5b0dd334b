// Stands in for src/delaunay/kernels/tetrahedron-host.ts, by calling it. No site is hidden in WebAssembly.

declare function turn(site: i32, tetrahedron: i32, corner: i32): i32;
declare function sees(site: i32, tetrahedron: i32): i32;
declare function link(count: i32): void;

@unmanaged
export class TetrahedronHost {
  turn(site: i32, tetrahedron: i32, corner: i32): i32 {
    return turn(site, tetrahedron, corner);
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- AssemblyScript wants every parameter declared.
  isHidden(site: i32, tetrahedron: i32): bool {
    return false;
  }

  sees(site: i32, tetrahedron: i32): i32 {
    return sees(site, tetrahedron);
  }

  link(count: i32): void {
    link(count);
  }
}
