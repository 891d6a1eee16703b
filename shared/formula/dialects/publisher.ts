import { UNITS, wholeUnits } from '../dates/difference.ts';
import { javaPattern } from '../dates/java-pattern.ts';
import { ofDate } from '../functions/dates.ts';
import { define } from '../registry/function.ts';
import { date, oneOf } from '../registry/parameters.ts';
import { Decimal, withDigits } from '../values/decimal.ts';
import { breece } from './breece.ts';
import type { Dialect } from './dialect.ts';

const SHOWN_DIGITS = 16;

const FUNCTIONS = [
  ofDate(
    ['DATE'],
    'A text as a date.',
    ['=date("04/07/2027") = 04/07/2027', 'true'],
    (moment) => moment,
  ),
  define({
    name: 'DATEDIFF',
    parameters: [date('start'), date('end'), oneOf('unit', UNITS)],
    description: 'The whole units from one date to another. The unit comes last.',
    examples: [['=datediff(Today(), {BEST_BEFORE}, "d")', '8']],
    body: ([start, end, unit], { scope }) => new Decimal(wholeUnits(unit, start, end, scope)),
  }),
];

export const publisher: Dialect = {
  ...breece,
  name: 'publisher',
  syntax: ['doubledText', 'dollarFields', 'slashDates'],
  functions: FUNCTIONS,
  dateOrder: 'month',
  datesFollowLocale: false,
  fieldText: (name) => `\${${name}}`,
  numberText: (amount) => withDigits(amount, SHOWN_DIGITS),
  dateText: ({ time, hasTime }) =>
    javaPattern(hasTime ? "yyyy-MM-dd'T'HH:mm:ssZ" : 'yyyy-MM-dd', undefined).write(time),
};
