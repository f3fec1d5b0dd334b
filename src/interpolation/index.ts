// The public names of the queries on a triangulation.
export {};
