import type { Dialect } from '../dialects/dialect.ts';
import { ARITHMETIC } from '../functions/arithmetic.ts';
import { CAMPAIGNS } from '../functions/campaigns.ts';
import { LOGIC } from '../functions/logic.ts';
import { PRICES } from '../functions/prices.ts';
import { TEXT_SEARCH } from '../functions/text-search.ts';
import type { FormulaFunction } from './function.ts';

/** The functions that every dialect has, unless it gives the name a meaning of its own. */
export const CATEGORIES: Readonly<Record<string, readonly FormulaFunction[]>> = {
  Logic: LOGIC,
  Campaigns: CAMPAIGNS,
  Prices: PRICES,
  Arithmetic: ARITHMETIC,
  'Searching text': TEXT_SEARCH,
};

const byDialect = new Map<Dialect, ReadonlyMap<string, FormulaFunction>>();

/** A dialect's functions, under each of their names in upper case. */
export function functionsOf(dialect: Dialect): ReadonlyMap<string, FormulaFunction> {
  const functions =
    byDialect.get(dialect) ??
    new Map(
      [...Object.values(CATEGORIES).flat(), ...dialect.functions].flatMap((each) =>
        [each.name, ...(each.aliases ?? [])].map((name) => [name.toUpperCase(), each] as const),
      ),
    );
  byDialect.set(dialect, functions);
  return functions;
}
