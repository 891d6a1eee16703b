// Days are counted from 1 January 1970 by the calendar, so that daylight saving plays no part.
import { DateTime } from 'luxon';
import { DAY_MS } from '../../campaign/written-date.ts';
import type { ProductTable } from '../../product/table.ts';
import type { Context } from '../context.ts';
import { columnIn, dateInCell, tableNamed } from '../lookup/tables.ts';

const HOLIDAYS = 'holidays';
/** 1 January 1970 was a Thursday, three days after a Monday. */
const DAYS_AFTER_MONDAY = 3;

const holidaysByTable = new WeakMap<ProductTable, ReadonlySet<number>>();

export function dayNumber({ year, month, day }: DateTime): number {
  return DateTime.utc(year, month, day).toMillis() / DAY_MS;
}

/** 0 is Monday. */
function weekdayOf(day: number): number {
  return (((day + DAYS_AFTER_MONDAY) % 7) + 7) % 7;
}

export function isWeekend(day: number): boolean {
  return weekdayOf(day) >= 5;
}

/** From the first day up to, but not including, the last. */
export function weekdaysBetween(first: number, last: number): number {
  const before = (day: number): number =>
    Math.floor((day + DAYS_AFTER_MONDAY) / 7) * 5 + Math.min(weekdayOf(day), 5);
  return before(last) - before(first);
}

/** The days in the project's `holidays` table; undefined when it declares none. */
export function declaredHolidays(context: Context): ReadonlySet<number> | undefined {
  if (!context.scope.environment.tables.has(HOLIDAYS)) return undefined;
  const named = tableNamed(HOLIDAYS, context);
  const { table } = named;
  let days = holidaysByTable.get(table);
  if (days === undefined) {
    const column = columnIn(named, 'date');
    const dates = Array.from({ length: table.size }, (_, row) => table.cellsAt(row)[column] ?? '');
    days = new Set(dates.map((date) => dayNumber(dateInCell(date, context).time)));
    holidaysByTable.set(table, days);
  }
  return days;
}

/** The six holidays of the North American power market. One on a Sunday also frees the Monday. */
export function isNercHoliday(time: DateTime): boolean {
  const isFixed = ({ month, day }: DateTime): boolean =>
    ['1-1', '7-4', '12-25'].includes(`${month}-${day}`);
  const { month, day, weekday } = time;
  const isMemorialOrLabor = (month === 5 && day > 24) || (month === 9 && day <= 7);
  const isThanksgiving = weekday === 4 && month === 11 && day >= 22 && day <= 28;
  const isMondayOff = weekday === 1 && (isMemorialOrLabor || isFixed(time.minus({ days: 1 })));
  return isFixed(time) || isThanksgiving || isMondayOff;
}

/** The calendar days that it takes to pass `count` working days, in either direction. */
export function daysToPass(
  count: number,
  from: number,
  holidays: ReadonlySet<number> | undefined,
): number {
  const step = Math.sign(count);
  let day = from;
  for (let left = Math.abs(count); left > 0; ) {
    day += step;
    if (!isWeekend(day) && !holidays?.has(day)) left -= 1;
  }
  return day - from;
}
