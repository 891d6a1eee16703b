// What functions over rows have worked out, kept for as long as it holds.
import type { Environment } from '../formula/context.ts';
import { attempt, type Failure, fail } from '../formula/failure.ts';

/** What a pass over the rows has learnt about time. */
export interface Validity {
  /** Whether anything that it read depends on the instant. */
  isTimed: boolean;
  untilMs: number;
}

export interface Gathered<T> extends Readonly<Validity> {
  readonly result: T | Failure;
  readonly fromMs: number;
  /** A table that its source confirms again revives, which no span of time can foresee. */
  readonly staleTables: string;
}

/** A programme is planned over a dozen boundaries, and planned again at every change. */
const MOST_SPANS = 16;
const FEWEST_SPANS = 2;
/** A result may be as large as the feed, so a larger feed keeps fewer. */
const MOST_ROWS_KEPT = 1_600_000;

export class Gatherings {
  private readonly environment: Environment;
  private readonly spansKept: number;
  /** By call, oldest first. */
  private readonly kept = new Map<object, readonly Gathered<unknown>[]>();
  private readonly underWay = new Set<object>();

  constructor(environment: Environment, rowCount: number) {
    const affordable = Math.floor(MOST_ROWS_KEPT / rowCount);
    this.environment = environment;
    this.spansKept = Math.max(FEWEST_SPANS, Math.min(MOST_SPANS, affordable));
  }

  /** Runs `gather` only if no earlier result for this `site` holds at the instant. */
  at<T>(site: object, atMs: number, gather: (validity: Validity) => T): Gathered<T> {
    if (this.underWay.has(site)) {
      fail('cycle', 'The rows depend on each other in a circle.', 'Total a column instead.');
    }
    const staleTables = this.staleTablesAt(atMs);
    const earlier = this.kept.get(site) ?? [];
    const known = earlier.find(
      (each) =>
        !each.isTimed ||
        (each.fromMs <= atMs && atMs < each.untilMs && each.staleTables === staleTables),
    );
    if (known) return known as Gathered<T>;

    const validity = { isTimed: false, untilMs: Infinity };
    this.underWay.add(site);
    try {
      const result = attempt(() => gather(validity));
      const gathered = { ...validity, result, fromMs: atMs, staleTables };
      this.kept.set(site, [...earlier, gathered].slice(-this.spansKept));
      return gathered;
    } finally {
      this.underWay.delete(site);
    }
  }

  private staleTablesAt(atMs: number): string {
    const { tables, tableExpiryMs } = this.environment;
    return [...tables.keys()].filter((name) => atMs >= (tableExpiryMs?.(name) ?? Infinity)).join();
  }
}
