// The public names of Voronoi cells on a sphere.
export {};
