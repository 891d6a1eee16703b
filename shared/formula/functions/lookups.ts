import type Big from 'big.js';
import { foldName } from '../../names.ts';
import type { Context } from '../context.ts';
import { dayNumber } from '../dates/working-days.ts';
import { fail, quoted } from '../failure.ts';
import { joinTexts } from '../limits.ts';
import { dimension, pairsFor } from '../lookup/dimensions.ts';
import { closestText } from '../lookup/similarity.ts';
import { columnIn, entryOf, type NamedTable, rowsWhere, tableNamed } from '../lookup/tables.ts';
import { define } from '../registry/function.ts';
import {
  condition,
  converted,
  date,
  number,
  optional,
  text,
  texts,
} from '../registry/parameters.ts';
import { toMoment, toNumber, toText } from '../values/convert.ts';
import { Decimal, divide } from '../values/decimal.ts';
import { watch } from '../values/moment.ts';
import { Cell, listOf } from '../values/value.ts';
import { multivalue } from './lists.ts';

const table = converted('table', 'table’s name', (given, context) =>
  tableNamed(toText(given, context), context),
);

/** By name, or by position from 1. */
function chosenColumn(named: NamedTable, column: string): number {
  const position = /^[1-9]\d*$/.test(column) ? Number(column) : Infinity;
  const isPosition =
    named.table.columnOf(column) === undefined && position <= named.table.columns.length;
  return isPosition ? position - 1 : columnIn(named, column);
}

interface Rate {
  readonly day: number;
  readonly rate: Big;
}

/** The latest rate on or before a day. A row with no date is always in force. */
function latestRate(from: string, to: string, lastDay: number, context: Context): Rate | undefined {
  const rates = tableNamed('exchange_rates', context);
  const [toColumn, rateColumn] = [columnIn(rates, 'to'), columnIn(rates, 'rate')];
  const dateColumn = rates.table.columnOf('date') ?? -1;
  let latest: { day: number; text: string } | undefined;
  for (const cells of rowsWhere(rates.table, columnIn(rates, 'from'), from)) {
    if (foldName(cells[toColumn] ?? '') !== foldName(to)) continue;
    const written = cells[dateColumn];
    const day = written ? dayNumber(toMoment(written, context).time) : -Infinity;
    if (day <= lastDay && (!latest || day > latest.day))
      latest = { day, text: cells[rateColumn] ?? '' };
  }
  return latest && { day: latest.day, rate: toNumber(latest.text, context) };
}

export const LOOKUPS = [
  define({
    name: 'VLOOKUP',
    parameters: [text('key'), table, optional(text('column'))],
    description:
      'Finds a key in a table’s first column. It gives the column with that name or position (from 1), or all the other columns between commas; empty if the key is not there.',
    examples: [
      ["VLOOKUP([GROUP], 'aisles', 'aisle')", '7'],
      ["VLOOKUP('Bakery', 'aisles')", '2,brown'],
    ],
    body([key, named, column]) {
      const chosen = column === undefined ? undefined : chosenColumn(named, column);
      const [cells = []] = rowsWhere(named.table, 0, key);
      return new Cell(
        chosen === undefined ? joinTexts(cells.slice(1), ',') : (cells[chosen] ?? ''),
      );
    },
  }),
  define({
    name: 'VLOOKUP_UNNEST',
    parameters: [
      text('key'),
      dimension('searchColumn'),
      dimension('resultColumn'),
      condition('inTables'),
      optional(texts('tables')),
    ],
    description:
      'The list of all results for a key, from the feed and, if asked, from the tables that have both columns.',
    examples: [
      ["JOIN(VLOOKUP_UNNEST('Dairy', [GROUP], [NAME], false), '; ')", 'Whole milk; Butter'],
    ],
    body([key, search, result, everywhere, tableNames = []], context) {
      const sources = pairsFor({ search, result, everywhere, tableNames }, context);
      return listOf(
        sources.flatMap((pairs) => pairs.resultsFor(key)).map((found) => new Cell(found)),
      );
    },
  }),
  define({
    name: 'FUZZYVLOOKUP',
    parameters: [
      text('key'),
      dimension('searchColumn'),
      dimension('resultColumn'),
      number('threshold'),
      condition('inTables'),
      optional(texts('tables')),
      optional(condition('useAutomaton')),
    ],
    description:
      'The result for the key that FUZZYMATCH finds; empty if it finds none. `useAutomaton` has no effect.',
    examples: [["FUZZYVLOOKUP('Backery', [GROUP], [AISLE], 0.9, true, {'aisles'})", '2']],
    body([key, search, result, threshold, everywhere, tableNames = []], context) {
      const sources = pairsFor({ search, result, everywhere, tableNames }, context);
      const closest = closestText(
        key,
        sources.flatMap((pairs) => pairs.keys()),
        threshold.toNumber(),
      );
      const found =
        closest === undefined ? [] : sources.flatMap((pairs) => pairs.resultsFor(closest));
      return new Cell(found[0] ?? '');
    },
  }),
  define({
    name: 'TABLE',
    parameters: [table],
    description: 'A table as a list of records.',
    examples: [["SUM_PROPERTY_VALUE(TABLE('aisles'), 'aisle')", '9']],
    body: ([{ table: rows }]) =>
      listOf(Array.from({ length: rows.size }, (_, row) => entryOf(rows, rows.cellsAt(row)))),
  }),
  define({
    name: 'TRANSLATE',
    parameters: [table, text('values'), text('separator'), optional(text('lastSeparator'))],
    description:
      'Replaces each of the values between commas or bars with its second column in a table, and joins them. An unknown value fails.',
    examples: [["TRANSLATE('allergens', 'G|M|N', ', ', ' and ')", 'gluten, milk and nuts']],
    body([named, values, separator, lastSeparator = separator]) {
      const labels = multivalue(values).map(
        (code) =>
          rowsWhere(named.table, 0, code)[0]?.[1] ??
          fail(
            'not-found',
            `The table ${quoted(named.name)} has no label for ${quoted(code)}.`,
            'Add a row with the value and its label.',
          ),
      );
      const last = labels.splice(-1);
      return joinTexts(
        labels.length > 0 ? [joinTexts(labels, separator), ...last] : last,
        lastSeparator,
      );
    },
  }),
  define({
    name: 'GET_EXCHANGE_RATE',
    parameters: [date('date'), text('from'), text('to')],
    description:
      'The latest rate on or before a date in the `exchange_rates` table, which may list it either way round.',
    examples: [
      ["GET_EXCHANGE_RATE(TODAY(), 'EUR', 'DKK')", '7.46'],
      ["GET_EXCHANGE_RATE('2027-02-01', 'DKK', 'EUR')", '0.125'],
    ],
    body([moment, from, to], context) {
      const one = new Decimal(1);
      if (foldName(from) === foldName(to)) return one;
      const time = watch(moment, 'day', context.scope);
      const direct = latestRate(from, to, dayNumber(time), context);
      const inverse = latestRate(to, from, dayNumber(time), context);
      if (inverse && (!direct || inverse.day > direct.day)) return divide(one, inverse.rate);
      return (
        direct?.rate ??
        fail(
          'not-found',
          `There is no rate from ${quoted(from)} to ${quoted(to)} on or before ${time.toISODate()}.`,
          'Add one to the table "exchange_rates".',
        )
      );
    },
  }),
];
