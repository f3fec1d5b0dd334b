// What a file says of its points beside their coordinates. The readers fill it, and the writers carry it on.

export type Properties = Readonly<Record<string, unknown>>;

export interface Attributes {
  /** For each point, its feature's properties or the other cells of its row. Points of one feature share them. */
  readonly properties: readonly Properties[];
  /** For each point, its feature's `id`. */
  readonly ids?: readonly (string | number | undefined)[];
  /** A GeoJSON file's `crs` member, as it stood. */
  readonly crs?: unknown;
  /**
   * For a table, the names of the properties in the order of its columns. The values are then its cells as typed, and
   * JSON gets a column as numbers if all of its cells are plain ones.
   */
  readonly columns?: readonly string[];
}

/** The attributes of some of the points, in that order. */
export function attributesAt({ properties, ids, ...others }: Attributes, points: readonly number[]): Attributes {
  return {
    ...others,
    properties: points.map((point) => properties[point] ?? {}),
    ...(ids && { ids: points.map((point) => ids[point]) }),
  };
}
