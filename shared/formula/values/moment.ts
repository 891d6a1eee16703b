import { DateTime, type DurationLikeObject } from 'luxon';
import type { Scope } from '../context.ts';
import { fail } from '../failure.ts';

export const SECOND_MS = 1000;

/** The units at whose start something read from the clock can change. */
export type Tick = 'second' | 'minute' | 'hour' | 'day';

/** A date, with or without a time of day. */
export class Moment {
  readonly time: DateTime;
  /** A campaign's end without a time of day includes that day, so midnight is not the same. */
  readonly hasTime: boolean;
  /** One from the clock moves with it, as NOW() + 30 does. Whoever reads one calls `watch`. */
  readonly source: 'clock' | 'text' | 'parts';

  constructor(time: DateTime, hasTime: boolean, source: Moment['source'] = 'parts') {
    if (!(time.year >= 1 && time.year <= 9999)) {
      fail('bad-date', 'There is no such date.', 'Use a real date in the years 1 to 9999.');
    }
    this.time = time;
    this.hasTime = hasTime;
    this.source = source;
  }

  get isLive(): boolean {
    return this.source === 'clock';
  }
}

function wholeSecondMs(scope: Scope): number {
  return Math.floor(scope.atMs / SECOND_MS) * SECOND_MS;
}

/** The clock, to the second, in the project's zone. */
export function now(scope: Scope): Moment {
  const zone = scope.environment.timeZone;
  return new Moment(DateTime.fromMillis(wholeSecondMs(scope), { zone }), true, 'clock');
}

/** Notes the instant at which a live moment will read `target`. */
export function watchFor(moment: Moment, target: DateTime, scope: Scope): void {
  if (!moment.isLive) return;
  const waitMs = target.toMillis() - moment.time.toMillis();
  scope.changesAt(wholeSecondMs(scope) + Math.ceil(waitMs / SECOND_MS) * SECOND_MS);
}

/** The moment's time, for a reader that looks no closer than `tick`. */
export function watch(moment: Moment, tick: Tick, scope: Scope): DateTime {
  if (moment.isLive) watchFor(moment, moment.time.endOf(tick).plus(1), scope);
  return moment.time;
}

/** The day that a moment falls on. */
export function dayOf(moment: Moment, scope: Scope): Moment {
  return new Moment(watch(moment, 'day', scope).startOf('day'), false);
}

/** Days, months and years follow the calendar; hours and less are elapsed time. */
export function shifted(moment: Moment, by: DurationLikeObject, scope: Scope): Moment {
  const isElapsed = 'hours' in by || 'minutes' in by || 'seconds' in by;
  const result = new Moment(moment.time.plus(by), moment.hasTime || isElapsed, moment.source);
  if (moment.isLive && !isElapsed) {
    // The result keeps step with the clock only within one day and one daylight-saving offset.
    const nearsShift = [moment, result].some(
      ({ time }) => time.minus({ days: 1 }).offset !== time.plus({ days: 1 }).offset,
    );
    watch(moment, nearsShift ? 'hour' : 'day', scope);
  }
  return result;
}

/** As XML Schema writes it, in local time. */
export function isoText({ time, hasTime }: Moment): string {
  const options = { includeOffset: false, suppressMilliseconds: true };
  return (hasTime ? time.toISO(options) : time.toISODate()) ?? '';
}
