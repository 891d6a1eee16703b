import { startOf } from '../diagnostic.ts';
import { DEFAULT_DIALECT } from '../formula/dialect-names.ts';
import { Failure, quoted } from '../formula/failure.ts';
import type { Trial, TrialProblem, TrialResult } from '../formula/trial.ts';
import { foldName } from '../names.ts';
import { applyRules, type CatalogRules } from './catalog.ts';
import { type FieldSource, prepareFields } from './computed-field.ts';
import { RowScope } from './row-scope.ts';
import { singleProduct } from './single-product.ts';
import type { ProductTable } from './table.ts';

function problemOf({ code, cause, remedy, offset = 0 }: Failure): TrialProblem {
  return { code, cause, remedy, offset };
}

export function trialField({ name = '', formula, dialect = DEFAULT_DIALECT }: Trial): FieldSource {
  return { name, formula, dialect, placeAt: () => startOf('formula') };
}

/** Evaluates a formula as one more computed field, or in place of the one with its name. */
export async function tryFormula(
  feedTable: ProductTable,
  rules: CatalogRules,
  trial: Trial,
): Promise<TrialResult> {
  const { key, fields, atMs } = trial;
  const table = fields ? singleProduct(fields, key) : feedTable;
  const row = key === undefined ? 0 : table.rowOf(key);
  if (row === undefined || row >= table.size) {
    const cause = `There is no product ${quoted(key ?? '')}.`;
    return {
      error: problemOf(new Failure('unknown-product', cause, 'Give a key that is in the feed.')),
    };
  }

  const tried = trialField(trial);
  const given = new Set(fields?.map(([name]) => foldName(name)));
  const others = rules.fields.filter(({ name }) => !given.has(foldName(name)));
  const replaced = others.findIndex(({ name }) => foldName(name) === foldName(tried.name));
  const index = replaced < 0 ? others.length : replaced;
  const feed = applyRules(table, { ...rules, fields: others.toSpliced(index, 1, tried) });
  await prepareFields(feed.plan.computed);

  const product = new RowScope(feed, row, atMs);
  const text = product.textOf(index);
  if (text instanceof Failure) return { error: problemOf(text) };
  return { text, warnings: product.outcomeOf(index).warnings.map(problemOf) };
}
