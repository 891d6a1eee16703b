import {
  DAY_MS,
  fractionMs,
  midnightMs,
  signedOffset,
  timeOfDayMs,
  type WrittenDate,
} from './written-date.ts';

const DATE = String.raw`(\d{4})-(\d\d)-(\d\d)`;
const TIME = String.raw`(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?`;
const ZONE = String.raw`(?: ?(Z|UTC|GMT)| ?([+-])(\d\d)(?::?(\d\d))?)?`;
const XML_DATE = new RegExp(`^${DATE}${TIME}${ZONE}$`, 'i');

/**
 * Reads an XML Schema date or dateTime, or one of the near forms that can mean nothing else:
 * a space for the T, no seconds, an offset such as -0800.
 */
export function parseXmlDate(text: string): WrittenDate | undefined {
  const match = XML_DATE.exec(text.trim());
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second, fraction = '', utc, sign, zoneHour, zoneMinute] =
    match;
  const dayMs = midnightMs(Number(year), Number(month), Number(day));
  const clockMs = readClockMs(
    Number(hour ?? 0),
    Number(minute ?? 0),
    Number(second ?? 0),
    fraction,
  );
  if (dayMs === undefined || clockMs === undefined) return undefined;

  let offsetMinutes = utc === undefined ? undefined : 0;
  if (sign !== undefined) {
    // After a bare date, "-10" is as likely to be an hour as an offset.
    if (hour === undefined && zoneMinute === undefined) return undefined;
    offsetMinutes = signedOffset(sign, Number(zoneHour), Number(zoneMinute ?? 0));
    if (offsetMinutes === undefined) return undefined;
  }
  return { wallMs: dayMs + clockMs, offsetMinutes, precision: hour === undefined ? 'day' : 'time' };
}

function readClockMs(
  hour: number,
  minute: number,
  second: number,
  fraction: string,
): number | undefined {
  if (hour === 24 && minute + second + Number(fraction) === 0) return DAY_MS;
  const wholeMs = timeOfDayMs(hour, minute, second);
  return wholeMs === undefined ? undefined : wholeMs + fractionMs(fraction);
}
