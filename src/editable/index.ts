// The public names of the triangulation that can be edited.
export {};
