import { type Culture, INVARIANT, type Names } from './culture.ts';
import type { Token } from './date-tokens.ts';
import { fractionMs, signedOffset } from './written-date.ts';

/** What a text has said so far. `weekday` counts from Sunday; `half` is 0 before noon, 1 after. */
export type Parts = Partial<Record<Part, number>>;

type Part =
  | 'year'
  | 'month'
  | 'day'
  | 'weekday'
  | 'hour'
  | 'hour12'
  | 'half'
  | 'minute'
  | 'second'
  | 'fractionMs'
  | 'offsetMinutes';

interface Scan {
  readonly text: string;
  readonly parts: Parts;
  at: number;
}

/** Consumes one token's text; false when the text does not fit. */
type Step = (scan: Scan) => boolean;

const LAST_TWO_DIGIT_YEAR = 2049;
const NUMBERS = { H: 'hour', h: 'hour12', m: 'minute', s: 'second' } as const;

/** Takes a text apart as .NET's ParseExact does: left to right, greedily, never going back. */
export function dateScanner(
  tokens: readonly Token[],
  culture: Culture,
): (text: string) => Parts | undefined {
  const steps = tokens.map((token, index) => stepFor(token, tokens[index + 1], culture));
  return (text) => {
    const scan: Scan = { text, parts: {}, at: 0 };
    return steps.every((step) => step(scan)) && scan.at === text.length ? scan.parts : undefined;
  };
}

function stepFor({ kind, text }: Token, next: Token | undefined, culture: Culture): Step {
  const count = text.length;
  const number = count === 1 ? '\\d\\d?' : '\\d\\d';
  const name = (part: Part, first: number, lists: Names[]): Step => {
    const spellings = lists.map((names) => (count === 3 ? names.short : names.long));
    return word(part, first, spellings, dotFollows(next, culture));
  };
  switch (kind) {
    case 'y':
      if (count <= 2) return field('year', number, ([digits]) => fullYear(Number(digits)));
      return field('year', `\\d{${count},${Math.max(count, 4)}}`);
    case 'M':
      if (count <= 2) return field('month', number);
      return name('month', 1, [culture.months, culture.genitiveMonths, INVARIANT.months]);
    case 'd':
      if (count <= 2) return field('day', number);
      return name('weekday', 0, [culture.weekdays, INVARIANT.weekdays]);
    case 'H':
    case 'h':
    case 'm':
    case 's':
      return field(NUMBERS[kind], number);
    case 'f':
      return field('fractionMs', `\\d{${count}}`, ([digits]) => fractionMs(digits));
    case 'F':
      return field('fractionMs', `\\d{0,${count}}`, ([digits]) => fractionMs(digits));
    case 't': {
      const halves = [culture.dayHalves, INVARIANT.dayHalves];
      const spellings = count === 1 ? halves.map(initials) : halves;
      return word('half', 0, spellings, dotFollows(next, culture));
    }
    case 'g':
      return skip(anyOf([culture.era, INVARIANT.era, 'AD']), 'i');
    case 'z':
      return offset(count <= 2 ? `([+-])(${number})` : '([+-])(\\d\\d?):?(\\d\\d)');
    case 'K': {
      const zone = offset('Z|([+-])(\\d\\d?):?(\\d\\d)');
      return (scan) => !/[Zz+-]/.test(scan.text.charAt(scan.at)) || zone(scan);
    }
    case 'Z':
      // In "GMT+01:00" it only introduces the offset.
      return next?.kind === 'z' ? skip(text) : offset('Z|GMT');
    case '/':
      return skip(anyOf([culture.dateSeparator, text]));
    case ':':
      return skip(anyOf([culture.timeSeparator, text]));
    case 'literal':
      return skip(text.endsWith('.') && next?.kind === 'F' ? `${exactly(text)}?` : exactly(text));
  }
}

export function fullYear(twoDigits: number): number {
  return 2000 + twoDigits > LAST_TWO_DIGIT_YEAR ? 1900 + twoDigits : 2000 + twoDigits;
}

/** None when both start alike, as Japanese 午前 and 午後 do. */
function initials(halves: readonly string[]): string[] {
  const letters = halves.map((half) => half.charAt(0));
  return letters[0] === letters[1] ? [] : letters;
}

function dotFollows(next: Token | undefined, culture: Culture): boolean {
  const text = next?.kind === '/' ? culture.dateSeparator : next?.text;
  return text?.startsWith('.') ?? false;
}

/** A pattern for this very text, but for any kind of space. */
function exactly(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s/g, '\\s');
}

function anyOf(texts: readonly string[]): string {
  const longestFirst = texts.toSorted((a, b) => b.length - a.length);
  return longestFirst.map(exactly).join('|');
}

function take(scan: Scan, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = scan.at;
  const match = pattern.exec(scan.text);
  if (match) scan.at = pattern.lastIndex;
  return match;
}

function skip(source: string, flags = ''): Step {
  const pattern = new RegExp(source, `y${flags}`);
  return (scan) => take(scan, pattern) !== null;
}

/** A part that a format names twice must have the same value both times. */
function field(
  part: Part,
  source: string,
  read: (match: RegExpExecArray) => number | undefined = ([digits]) => Number(digits),
): Step {
  const pattern = new RegExp(source, 'iy');
  return (scan) => {
    const match = take(scan, pattern);
    const value = match ? read(match) : undefined;
    if (value === undefined || (scan.parts[part] ?? value) !== value) return false;
    scan.parts[part] = value;
    return true;
  };
}

function offset(source: string): Step {
  return field('offsetMinutes', source, ([, sign = '+', hours = '0', minutes = '0']) =>
    signedOffset(sign, Number(hours), Number(minutes)),
  );
}

/**
 * One of several lists of names, each numbered from `first`; earlier lists win a tie.
 * A closing dot is optional, and is left for the format when that has a dot of its own next.
 */
function word(
  part: Part,
  first: number,
  lists: readonly (readonly string[])[],
  leaveDot: boolean,
): Step {
  const names = lists
    .flatMap((list) => list.map((name, index) => ({ stem: name.replace(/\.$/, ''), index })))
    .sort((a, b) => b.stem.length - a.stem.length);
  const stems = names.map(({ stem }) => `(${exactly(stem)})`).join('|');
  return field(part, `(?:${stems})${leaveDot ? '(?:\\.(?=\\.))?' : '\\.?'}`, (match) => {
    const name = names.find((_, group) => match[group + 1] !== undefined);
    return name && first + name.index;
  });
}
