// Stands in for src/delaunay/kernels/triangle-host.ts, by calling it. No site is hidden in WebAssembly.
/* eslint-disable @typescript-eslint/no-unused-vars -- AssemblyScript wants every parameter of a call declared. */

declare function edgeBeyond(a: i32, b: i32, c: i32, site: i32): i32;
declare function visit(site: i32, link: i32): i32;

@unmanaged
export class TriangleHost {
  edgeBeyond(a: i32, b: i32, c: i32, site: i32): i32 {
    return edgeBeyond(a, b, c, site);
  }

  isHidden(site: i32, triangle: i32): bool {
    return false;
  }

  visit(site: i32, link: i32): i32 {
    return visit(site, link);
  }
}
