// The public names of the outlines of sites.
export {};
