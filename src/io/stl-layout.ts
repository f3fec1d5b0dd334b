// The sizes within a binary STL, for its reader and its writer.

/** A binary STL is little-endian: a free header, a 32-bit count, then the triangles. */
export const HEADER_BYTES = 80;
export const TRIANGLES_START = HEADER_BYTES + 4;
/** A normal and three corners of three 32-bit floats each, and two spare bytes. */
export const TRIANGLE_BYTES = 50;
