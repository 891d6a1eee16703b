export const MINUTE_MS = 60_000;
export const DAY_MS = 86_400_000;

/** A date as a text gives it, before any time zone is applied. */
export interface WrittenDate {
  /** The reading of the calendar and clock, counted as if it were UTC. */
  readonly wallMs: number;
  /** East of UTC. Undefined when the text names no offset. */
  readonly offsetMinutes: number | undefined;
  /** The finest thing that the text names. */
  readonly precision: 'year' | 'month' | 'day' | 'time';
}

/** The start of a day as `wallMs`; undefined when the years 1 to 9999 have no such day. */
export function midnightMs(year: number, month: number, day: number): number | undefined {
  if (year < 1 || year > 9999) return undefined;
  // Date.UTC would move the years below 100 to the twentieth century.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() : undefined;
}

/** Undefined when a 24-hour clock never shows this time. */
export function timeOfDayMs(hour: number, minute: number, second: number): number | undefined {
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  return ((hour * 60 + minute) * 60 + second) * 1000;
}

/** The whole milliseconds in the digits after a decimal point. */
export function fractionMs(digits: string): number {
  return Number(digits.slice(0, 3).padEnd(3, '0'));
}

/** Minutes east of UTC; undefined beyond the 14 hours that .NET and XML Schema allow. */
export function signedOffset(sign: string, hours: number, minutes: number): number | undefined {
  const size = hours * 60 + minutes;
  if (minutes > 59 || size > 14 * 60) return undefined;
  return sign === '-' ? 0 - size : size;
}

/** The `wallMs` at which the day, month or year that a date names is over. */
export function periodEndMs({ wallMs, precision }: WrittenDate): number {
  const date = new Date(wallMs);
  if (precision === 'year') return date.setUTCFullYear(date.getUTCFullYear() + 1);
  if (precision === 'month') return date.setUTCMonth(date.getUTCMonth() + 1);
  return precision === 'day' ? wallMs + DAY_MS : wallMs;
}
