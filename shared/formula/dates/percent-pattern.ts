// The % formats of C's strftime, which selligent uses.
import type { DateTime } from 'luxon';
import { type Culture, INVARIANT } from '../../campaign/culture.ts';
import { tokenize } from '../../campaign/date-tokens.ts';
import { literal, type Piece, patternsFrom, refuseFormat, type Special } from './pattern.ts';

function dotnetFormats(culture: Culture): Readonly<Record<string, string>> {
  const { d, T } = culture.patterns;
  return {
    a: 'ddd',
    A: 'dddd',
    b: 'MMM',
    B: 'MMMM',
    c: culture === INVARIANT ? 'ddd MMM d HH:mm:ss yyyy' : `${d} ${T}`,
    d: 'dd',
    H: 'HH',
    I: 'hh',
    m: 'MM',
    M: 'mm',
    p: 'tt',
    S: 'ss',
    x: culture === INVARIANT ? 'MM/dd/yy' : d,
    X: T,
    y: 'yy',
    Y: 'yyyy',
    '%': "'%'",
  };
}

function daily(digits: number, read: (time: DateTime) => number): Special {
  return { tick: 'day', write: (time) => String(read(time)).padStart(digits, '0') };
}

/** The days before the year's first `firstDay` (1 is Monday, 7 Sunday) are week 0. */
export function weekFrom(firstDay: number, time: DateTime): number {
  return Math.floor((time.ordinal + 6 - ((time.weekday - firstDay + 7) % 7)) / 7);
}

const ZONE_NAME: Special = {
  tick: 'hour',
  write: (time) => time.setLocale('en-US').offsetNameShort ?? '',
};

const SPECIALS: Readonly<Record<string, Special>> = {
  j: daily(3, (time) => time.ordinal),
  U: daily(2, (time) => weekFrom(7, time)),
  w: daily(1, (time) => time.weekday % 7),
  W: daily(2, (time) => weekFrom(1, time)),
  z: ZONE_NAME,
  Z: ZONE_NAME,
};

export const percentPattern = patternsFrom((format, culture) =>
  format.split(/(%.?)/s).flatMap((piece): Piece | Piece[] => {
    if (!piece.startsWith('%')) return literal(piece);
    const letter = piece.slice(1);
    const dotnet = dotnetFormats(culture)[letter];
    const tokens = dotnet === undefined ? SPECIALS[letter] : tokenize(dotnet);
    if (tokens && !('cause' in tokens)) return tokens;
    return refuseFormat(format, `has the unknown code ${piece}`, 'Write %% for a percent sign.');
  }),
);
