import type { Place } from '../diagnostic.ts';

/** A feed as it was read: one row of text cells for each distinct key. Rows count from 0. */
export interface ProductTable {
  /** Names as the feed spells them, without surrounding spaces. */
  readonly columns: readonly string[];
  readonly size: number;
  /** Ignores case and surrounding spaces; an unambiguous namespace prefix may be left out. */
  columnOf(name: string): number | undefined;
  /** Keys are trimmed, and otherwise exact. */
  rowOf(key: string): number | undefined;
  keyAt(row: number): string;
  /** One cell for each column. */
  cellsAt(row: number): readonly string[];
  placeOf(row: number): Place;
}
