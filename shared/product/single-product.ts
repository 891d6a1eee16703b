import { startOf } from '../diagnostic.ts';
import { columnFinder, type ProductTable } from './table.ts';

/** A table of one product, for trying formulas where there is no feed. */
export function singleProduct(
  fields: readonly (readonly [name: string, text: string])[],
  key = '',
): ProductTable {
  const columns = fields.map(([name]) => name.trim());
  return {
    columns,
    size: 1,
    columnOf: columnFinder(columns),
    rowOf: (wanted) => (wanted === key ? 0 : undefined),
    keyAt: () => key,
    cellsAt: () => fields.map(([, text]) => text),
    placeOf: () => startOf('--field'),
  };
}
