/** How a gallery arranges its pictures: as tiles, a row for each, or all in one row. */
export type FieldLayout = 'grid' | 'list' | 'strip';
