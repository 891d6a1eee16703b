import { type Command, InvalidArgumentError, Option } from 'commander';
import { Info } from 'luxon';
import { cultureOf } from '../../../shared/campaign/culture.ts';
import { type Diagnostic, error, startOf } from '../../../shared/diagnostic.ts';
import { DIALECT_NAMES, type DialectName } from '../../../shared/formula/dialect-names.ts';
import type { TrialProblem, TrialResult } from '../../../shared/formula/trial.ts';
import { placesIn } from '../../../shared/source-text.ts';
import { atOption, instantMs } from '../options.ts';
import { BadInput, report } from '../outcome.ts';

type Field = readonly [name: string, text: string];

interface EvalOptions {
  readonly field?: readonly Field[];
  readonly dialect?: DialectName;
  readonly at?: string;
  readonly zone?: string;
  readonly locale?: string;
  readonly key?: string;
}

const EXAMPLES = `
Examples:
  vision4k eval "ROUND(MULTIPLY([PRICE], 0.8), 2)" --field PRICE=19.95
  vision4k eval 'TCase(|->[NAME])' --dialect qlingo --field 'NAME=whole milk'`;

function addField(pair: string, earlier: readonly Field[] = []): readonly Field[] {
  const split = pair.indexOf('=');
  if (split < 1) throw new InvalidArgumentError('Write NAME=VALUE.');
  return [...earlier, [pair.slice(0, split), pair.slice(split + 1)]];
}

function zoneName(zone: string): string {
  if (Info.isValidIANAZone(zone)) return zone;
  throw new InvalidArgumentError('Write an IANA zone, such as Europe/Copenhagen.');
}

function localeName(locale: string): string {
  if (cultureOf(locale)) return locale;
  throw new InvalidArgumentError('Write a language tag, such as da-DK.');
}

async function tryAlone(formula: string, options: EvalOptions): Promise<TrialResult> {
  const { singleProduct } = await import('../../../shared/product/single-product.ts');
  const { tryFormula } = await import('../../../shared/product/try-formula.ts');
  const { field = [], dialect, at, locale, key } = options;
  const timeZone = options.zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  const environment = { timeZone, locale, tables: new Map() };
  const rules = { fields: [], headers: [], placeOfHeader: () => startOf('formula'), environment };
  return tryFormula(singleProduct(field, key), rules, {
    formula,
    dialect,
    atMs: instantMs(at, timeZone),
  });
}

async function evaluate(formula: string, options: EvalOptions): Promise<void> {
  const result = await tryAlone(formula, options);
  const placeAt = placesIn('formula', formula);
  const diagnosticOf = ({ offset, code, cause, remedy }: TrialProblem): Diagnostic =>
    error(placeAt(offset), code, cause, remedy);

  if ('error' in result) throw new BadInput([diagnosticOf(result.error)]);
  report(result.warnings.map((each) => ({ ...diagnosticOf(each), severity: 'warning' })));
  console.log(result.text);
}

export function register(program: Command): void {
  program
    .command('eval')
    .description('Prints the result of a formula.')
    .argument('<formula>', 'the formula; put -- before one that starts with a minus sign')
    .option('--field <name=value>', 'a field that the formula can read (repeatable)', addField)
    .addOption(
      new Option('--dialect <name>', 'the formula language (default: breece)').choices(
        DIALECT_NAMES,
      ),
    )
    .addOption(atOption())
    .option('--zone <zone>', 'an IANA time zone (default: the machine’s)', zoneName)
    .option('--locale <tag>', 'for dates and currencies (default: invariant English)', localeName)
    .option('--key <key>', 'the product’s key')
    .addHelpText('after', EXAMPLES)
    .action(evaluate);
}
