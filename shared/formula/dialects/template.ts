import { BITWISE_OPERATORS, COMMON_OPERATORS } from '../compile/operators.ts';
import { define } from '../registry/function.ts';
import { list, many, value } from '../registry/parameters.ts';
import { toText } from '../values/convert.ts';
import { Decimal } from '../values/decimal.ts';
import { asList } from '../values/read-list.ts';
import { breece } from './breece.ts';
import type { Dialect } from './dialect.ts';

const FUNCTIONS = [
  define({
    name: 'COUNT',
    parameters: [many(list('value'))],
    description:
      'How many values there are among the arguments and in their lists. Empty arguments are left out.',
    examples: [['=COUNT(A, NOTE, [1, 2])', '3']],
    body: ([lists]) => new Decimal(lists.flat().length),
  }),
  define({
    name: 'LENGTH',
    parameters: [value('list')],
    description:
      'The number of items in a list or in a field that holds a JSON array; otherwise of characters.',
    examples: [['=LENGTH(PACKS)', '3']],
    body: ([given], context) => new Decimal((asList(given) ?? [...toText(given, context)]).length),
  }),
];

export const template: Dialect = {
  ...breece,
  name: 'template',
  syntax: ['doubledText', 'bracketLists', 'caseWhen'],
  operators: new Map(Object.entries({ ...COMMON_OPERATORS, ...BITWISE_OPERATORS })),
  bareNames: 'columns',
  functions: FUNCTIONS,
  dateOrder: 'day',
  fieldText: (name) => name,
};
