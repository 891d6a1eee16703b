// .NET puts a date without a year in the current year, and a lone time on the current day.
import { DAY_MS } from './written-date.ts';

export type Cycle = 'year' | 'day';

/** Readings of the calendar and clock, as `WrittenDate.wallMs`. The end is exclusive. */
export interface WallSpan {
  readonly startMs: number;
  readonly endMs: number;
}

/** Recurring dates are read as if today began the year 2000, which has a 29 February. */
export const MODEL_DAY_MS = Date.UTC(2000, 0, 1);
const MODEL_YEAR = 2000;

/** Beyond half a year, an end before its start is more likely a slip than a run over New Year. */
const LONGEST_WRAP_MS = 184 * DAY_MS;

/** Cycles are counted in UTC, so a zone or a run past a cycle's end can reach two away. */
const NEARBY = [-2, -1, 0, 1, 2];

function moved(wallMs: number, cycle: Cycle, count: number): number {
  if (cycle === 'day') return wallMs + count * DAY_MS;
  const date = new Date(wallMs);
  const day = date.getUTCDate();
  date.setUTCFullYear(date.getUTCFullYear() + count);
  // Where there is no 29 February, all of it is the instant at which March begins.
  return date.getUTCDate() === day ? date.getTime() : date.setUTCHours(0, 0, 0, 0);
}

/**
 * The occurrences around an instant. An open bound is that of the year or day, and an end before
 * the start is in the next. Undefined when that is not credible.
 */
export function occurrences(
  { startMs = MODEL_DAY_MS, endMs }: Partial<WallSpan>,
  cycle: Cycle,
  atMs: number,
): WallSpan[] | undefined {
  const modelEndMs = endMs ?? moved(MODEL_DAY_MS, cycle, 1);
  const wraps = modelEndMs < startMs;
  if (wraps && moved(modelEndMs, cycle, 1) - startMs > LONGEST_WRAP_MS) return undefined;
  const current =
    cycle === 'day'
      ? Math.floor((atMs - MODEL_DAY_MS) / DAY_MS)
      : new Date(atMs).getUTCFullYear() - MODEL_YEAR;
  return NEARBY.map((step) => ({
    startMs: moved(startMs, cycle, current + step),
    endMs: moved(modelEndMs, cycle, current + step + (wraps ? 1 : 0)),
  }));
}
