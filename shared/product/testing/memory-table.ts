import { columnFinder, type ProductTable } from '../table.ts';

/** A table of the given rows, as if read from `products.csv`. The first column is the key. */
export function memoryTable(
  columns: readonly string[],
  rows: readonly (readonly string[])[],
): ProductTable {
  const keys = rows.map((cells) => cells[0]?.trim() ?? '');
  const rowByKey = new Map(keys.map((key, row) => [key, row]));
  return {
    columns,
    size: rows.length,
    columnOf: columnFinder(columns),
    rowOf: (key) => rowByKey.get(key.trim()),
    keyAt: (row) => keys[row] ?? '',
    cellsAt: (row) => columns.map((_, column) => rows[row]?.[column] ?? ''),
    placeOf: (row) => ({ file: 'products.csv', line: row + 2, column: 1 }),
  };
}
