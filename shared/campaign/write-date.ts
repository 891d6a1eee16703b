import type { Culture, Names } from './culture.ts';
import type { Token } from './date-tokens.ts';
import { MINUTE_MS } from './written-date.ts';

/** Writes an instant as it reads on a clock `offsetMinutes` east of UTC. */
export type WriteDate = (atMs: number, offsetMinutes: number) => string;

export function dateWriter(tokens: readonly Token[], culture: Culture): WriteDate {
  const hasDayNumber = tokens.some(({ kind, text }) => kind === 'd' && text.length <= 2);
  const inContext = hasDayNumber ? { ...culture, months: culture.genitiveMonths } : culture;
  return (atMs, offsetMinutes) => {
    const wall = new Date(atMs + offsetMinutes * MINUTE_MS);
    let written = '';
    for (const token of tokens) {
      const piece = writeToken(token, wall, offsetMinutes, inContext);
      // A fraction that comes to nothing takes its decimal point with it.
      if (token.kind === 'F' && piece === '' && written.endsWith('.')) {
        written = written.slice(0, -1);
      }
      written += piece;
    }
    return written;
  };
}

function writeToken(token: Token, wall: Date, offsetMinutes: number, culture: Culture): string {
  const count = token.text.length;
  const number = (value: number): string => padded(value, Math.min(count, 2));
  const name = (names: Names, index: number): string =>
    (count === 3 ? names.short : names.long)[index] ?? '';
  switch (token.kind) {
    case 'y':
      return padded(count <= 2 ? wall.getUTCFullYear() % 100 : wall.getUTCFullYear(), count);
    case 'M':
      return count <= 2 ? number(wall.getUTCMonth() + 1) : name(culture.months, wall.getUTCMonth());
    case 'd':
      return count <= 2 ? number(wall.getUTCDate()) : name(culture.weekdays, wall.getUTCDay());
    case 'H':
      return number(wall.getUTCHours());
    case 'h':
      return number(wall.getUTCHours() % 12 || 12);
    case 'm':
      return number(wall.getUTCMinutes());
    case 's':
      return number(wall.getUTCSeconds());
    case 'f':
      return fraction(wall, count);
    case 'F':
      return fraction(wall, count).replace(/0+$/, '');
    case 't': {
      const half = culture.dayHalves[wall.getUTCHours() < 12 ? 0 : 1] ?? '';
      return count === 1 ? half.charAt(0) : half;
    }
    case 'g':
      return culture.era;
    case 'z':
      return offset(offsetMinutes, count);
    case 'K':
      return offsetMinutes === 0 ? 'Z' : offset(offsetMinutes, 3);
    case '/':
      return culture.dateSeparator;
    case ':':
      return culture.timeSeparator;
    case 'Z':
    case 'literal':
      return token.text;
  }
}

function padded(value: number, digits: number): string {
  return String(value).padStart(digits, '0');
}

function fraction(wall: Date, digits: number): string {
  return padded(wall.getUTCMilliseconds(), 3).padEnd(digits, '0').slice(0, digits);
}

function offset(offsetMinutes: number, count: number): string {
  const size = Math.round(Math.abs(offsetMinutes));
  const hours = (offsetMinutes < 0 ? '-' : '+') + padded(Math.floor(size / 60), Math.min(count, 2));
  return count <= 2 ? hours : `${hours}:${padded(size % 60, 2)}`;
}
