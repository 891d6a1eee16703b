import type { Timed } from './state.ts';

/** The index of the last entry at or before `timeMs`, or -1. */
export function indexAt(entries: readonly { readonly atMs: number }[], timeMs: number): number {
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((entries[middle]?.atMs ?? 0) <= timeMs) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The value that holds at `timeMs`, or `before` ahead of the first entry. */
export function heldAt<T>(entries: readonly Timed<T>[] | undefined, timeMs: number, before: T): T {
  if (entries === undefined) return before;
  const index = indexAt(entries, timeMs);
  return index < 0 ? before : (entries[index]?.value ?? before);
}

/** Drops entries that a later one at the same time replaces, or that change nothing. */
export function changesOnly<T>(entries: readonly Timed<T>[]): Timed<T>[] {
  return entries
    .filter((entry, at) => entries[at + 1]?.atMs !== entry.atMs)
    .filter((entry, at, kept) => at === 0 || kept[at - 1]?.value !== entry.value);
}

/** Zero and the times of all the entries, in order and without repeats. */
export function timesOf(entries: readonly { readonly atMs: number }[]): number[] {
  return [...new Set([0, ...entries.map(({ atMs }) => atMs)])].sort((a, b) => a - b);
}

/** The entry at an index that compiling guarantees. */
export function entryOf<T>(entries: readonly T[], index: number): T {
  const entry = entries[index];
  if (entry === undefined) throw new RangeError(`No entry ${index} among ${entries.length}`);
  return entry;
}
