import { type Culture, cultureOf, INVARIANT } from './culture.ts';
import { type FormatProblem, type Token, tokenize } from './date-tokens.ts';
import { dateParser, type ParseDate } from './parse-date.ts';
import { dateWriter, type WriteDate } from './write-date.ts';

/** A .NET date format, compiled for one locale. */
export interface DateFormat {
  readonly tokens: readonly Token[];
  readonly parse: ParseDate;
  readonly write: WriteDate;
}

const MAX_FORMAT_LENGTH = 1000;
const SORTABLE = "yyyy-MM-ddTHH':'mm':'ss";
const RFC_1123 = 'ddd, dd MMM yyyy HH:mm:ss GMT';

/** Standard formats that are the same in every locale. */
const FIXED: Partial<Record<string, string>> = {
  o: `${SORTABLE}.fffffffK`,
  O: `${SORTABLE}.fffffffK`,
  r: RFC_1123,
  R: RFC_1123,
  s: SORTABLE,
  u: 'yyyy-MM-dd HH:mm:ssZ',
};

/** Standard formats whose clock is UTC's. */
const UNIVERSAL = new Set(['r', 'R', 'u', 'U']);

/** Compiles a custom format, or a standard one of one letter. No locale is invariant English. */
export function compileDateFormat(
  format: string,
  locale: string | undefined,
): DateFormat | FormatProblem {
  if (format.length > MAX_FORMAT_LENGTH) {
    return { cause: 'is too long', remedy: `Use at most ${MAX_FORMAT_LENGTH} characters.` };
  }
  const isStandard = format.length <= 1;
  const culture = isStandard && FIXED[format] ? INVARIANT : cultureOf(locale);
  if (!culture) {
    return { cause: `is for the unknown locale "${locale}"`, remedy: 'Use one such as "da-DK".' };
  }
  const pattern = isStandard ? standardPattern(format || 'G', culture) : format;
  if (pattern === undefined) {
    return {
      cause: 'is not a standard format',
      remedy: `Use one of d D f F g G M O R s t T u U Y, or "%${format}" for a lone specifier.`,
    };
  }
  const tokens = tokenize(pattern);
  if (!Array.isArray(tokens)) return tokens;

  const write = dateWriter(tokens, culture);
  if (!UNIVERSAL.has(format)) return { tokens, parse: dateParser(tokens, culture), write };
  return {
    tokens,
    parse: dateParser(tokens, culture, 0),
    write: (atMs) => write(atMs, 0),
  };
}

function standardPattern(letter: string, { patterns }: Culture): string | undefined {
  const { d, D, t, T, M, Y } = patterns;
  const standards: Partial<Record<string, string>> = {
    ...FIXED,
    ...patterns,
    f: `${D} ${t}`,
    F: `${D} ${T}`,
    g: `${d} ${t}`,
    G: `${d} ${T}`,
    m: M,
    U: `${D} ${T}`,
    y: Y,
  };
  return standards[letter];
}
