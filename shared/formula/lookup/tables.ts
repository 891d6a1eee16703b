import { foldName, suggest } from '../../names.ts';
import type { ProductTable } from '../../product/table.ts';
import type { Context } from '../context.ts';
import { fail, quoted } from '../failure.ts';
import { Entry } from '../values/value.ts';

export interface NamedTable {
  readonly name: string;
  readonly table: ProductTable;
}

/** Items by the folded text of their key. */
export type Index<T> = ReadonlyMap<string, readonly { readonly key: string; readonly item: T }[]>;

const indexes = new WeakMap<ProductTable, Map<number, Index<number>>>();

export function buildIndex<T>(pairs: Iterable<readonly [key: string, item: T]>): Index<T> {
  const index = new Map<string, { key: string; item: T }[]>();
  for (const [key, item] of pairs) {
    const known = index.get(foldName(key)) ?? [];
    known.push({ key: key.trim(), item });
    index.set(foldName(key), known);
  }
  return index;
}

/** Case is ignored only when nothing has the key exactly. */
export function itemsIn<T>(index: Index<T>, key: string): T[] {
  const found = index.get(foldName(key)) ?? [];
  const exact = found.filter((each) => each.key === key.trim());
  return (exact.length > 0 ? exact : found).map(({ item }) => item);
}

export function tableNamed(name: string, { scope }: Context): NamedTable {
  const { tables } = scope.environment;
  const table = tables.get(foldName(name));
  if (table) return { name, table };
  if (tables.has(foldName(name))) {
    return fail(
      'empty-table',
      `The table ${quoted(name)} could not be read.`,
      'See the message about its source.',
    );
  }
  const remedy = suggest(name, tables.keys(), 'Declare it under "tables" in the project file.');
  return fail('unknown-table', `There is no table ${quoted(name)}.`, remedy);
}

export function columnIn({ name, table }: NamedTable, column: string): number {
  return (
    table.columnOf(column) ??
    fail(
      'unknown-column',
      `The table ${quoted(name)} has no column ${quoted(column)}.`,
      suggest(column, table.columns, `Its columns are ${table.columns.join(', ')}.`),
    )
  );
}

/** The rows of a table by one column, built when first asked for. */
export function indexOf(table: ProductTable, column: number): Index<number> {
  const byColumn = indexes.get(table) ?? new Map<number, Index<number>>();
  const index =
    byColumn.get(column) ??
    buildIndex(
      Array.from(
        { length: table.size },
        (_, row) => [table.cellsAt(row)[column] ?? '', row] as const,
      ),
    );
  indexes.set(table, byColumn.set(column, index));
  return index;
}

/** The cells of each row that has `key` in a column. */
export function rowsWhere(table: ProductTable, column: number, key: string): (readonly string[])[] {
  return itemsIn(indexOf(table, column), key).map((row) => table.cellsAt(row));
}

/** A row as a record, shown as its `name` or else its first cell. */
export function entryOf(table: ProductTable, cells: readonly string[]): Entry {
  const properties = new Map(
    table.columns.map((column, index) => [foldName(column), cells[index] ?? '']),
  );
  return new Entry(properties.get('name') ?? cells[0] ?? '', properties);
}
