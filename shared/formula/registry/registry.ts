import type { Dialect } from '../dialects/dialect.ts';
import { ARITHMETIC } from '../functions/arithmetic.ts';
import { CAMPAIGNS } from '../functions/campaigns.ts';
import { CHECKS } from '../functions/checks.ts';
import { DATE_ARITHMETIC } from '../functions/date-arithmetic.ts';
import { DATE_FORMATS } from '../functions/date-formats.ts';
import { DATES } from '../functions/dates.ts';
import { ENCODINGS } from '../functions/encodings.ts';
import { HASHES } from '../functions/hashes.ts';
import { LISTS } from '../functions/lists.ts';
import { LOGIC } from '../functions/logic.ts';
import { LOOKUPS } from '../functions/lookups.ts';
import { NUMBER_FORMATS } from '../functions/number-formats.ts';
import { NUMBERS } from '../functions/numbers.ts';
import { PATTERNS } from '../functions/patterns.ts';
import { PRICES } from '../functions/prices.ts';
import { RANDOM } from '../functions/random.ts';
import { REGISTERS } from '../functions/registers.ts';
import { ROWS } from '../functions/rows.ts';
import { TEXT } from '../functions/text.ts';
import { TEXT_SEARCH } from '../functions/text-search.ts';
import type { FormulaFunction } from './function.ts';

/** The functions that every dialect has, unless it gives the name a meaning of its own. */
export const CATEGORIES: Readonly<Record<string, readonly FormulaFunction[]>> = {
  Logic: LOGIC,
  Campaigns: CAMPAIGNS,
  Prices: PRICES,
  'Writing numbers': NUMBER_FORMATS,
  Arithmetic: ARITHMETIC,
  Numbers: NUMBERS,
  Text: TEXT,
  'Searching text': TEXT_SEARCH,
  Patterns: PATTERNS,
  Lists: LISTS,
  Dates: DATES,
  'Date arithmetic': DATE_ARITHMETIC,
  'Date formats': DATE_FORMATS,
  'Other rows': ROWS,
  'Look-ups': LOOKUPS,
  Registers: REGISTERS,
  'Random values': RANDOM,
  Encodings: ENCODINGS,
  'Hashes and packing': HASHES,
  'Checks and codes': CHECKS,
};

const byDialect = new Map<Dialect, ReadonlyMap<string, FormulaFunction>>();

export function namesOf({ name, aliases = [] }: FormulaFunction): string[] {
  return [name, ...aliases];
}

/** A dialect's functions, under each of their names, which are in upper case. */
export function functionsOf(dialect: Dialect): ReadonlyMap<string, FormulaFunction> {
  const functions =
    byDialect.get(dialect) ??
    new Map(
      [...Object.values(CATEGORIES).flat(), ...dialect.functions].flatMap((each) =>
        namesOf(each).map((name) => [name, each] as const),
      ),
    );
  byDialect.set(dialect, functions);
  return functions;
}
