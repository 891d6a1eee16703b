import type { Context, Reader } from '../context.ts';
import { define } from '../registry/function.ts';
import { condition, lazy, many, optional, value } from '../registry/parameters.ts';
import { equals } from '../values/compare.ts';
import { asNumber, isBlank } from '../values/convert.ts';
import { listOf, type Value } from '../values/value.ts';

export function firstFilled(readers: readonly Reader[], context: Context): Value {
  for (const read of readers) {
    const found = listOf([read(context)]).find((item) => !isBlank(item));
    if (found !== undefined) return found;
  }
  return '';
}

export const LOGIC = [
  define({
    name: 'IF',
    parameters: [condition('condition'), lazy(value('then')), optional(lazy(value('otherwise')))],
    description:
      'One of two values. Only the one chosen is worked out; `otherwise` defaults to empty.',
    examples: [
      ["IF([PRICE] < [WAS], 'SALE', 'NORMAL')", 'SALE'],
      ["IF(1 = 2, 1 / 0, 'safe')", 'safe'],
    ],
    body: ([holds, then, otherwise], context) => (holds ? then : otherwise)?.(context) ?? '',
  }),
  define({
    name: 'AND',
    parameters: [condition('condition'), many(lazy(condition('condition')))],
    description: 'Whether all conditions hold. It stops at the first that does not.',
    examples: [['AND([PRICE] > 10, [PRICE] < 15)', 'false']],
    body: ([first, rest], context) => first && rest.every((holds) => holds(context)),
  }),
  define({
    name: 'OR',
    parameters: [condition('condition'), many(lazy(condition('condition')))],
    description: 'Whether any condition holds. It stops at the first that does.',
    examples: [['OR([PRICE] > 10, 1 / 0 > 1)', 'true']],
    body: ([first, rest], context) => first || rest.some((holds) => holds(context)),
  }),
  define({
    name: 'NOT',
    parameters: [condition('condition')],
    description: 'The opposite of a condition.',
    examples: [['NOT([PRICE] > 10)', 'false']],
    body: ([holds]) => !holds,
  }),
  define({
    name: 'SWITCH',
    parameters: [
      value('subject'),
      lazy(value('case')),
      lazy(value('result')),
      many(lazy(value('more'))),
    ],
    description:
      'The result after the first case that equals the subject. A last value on its own is the default.',
    examples: [
      ["SWITCH([GROUP], 'Fruit', 'green', 'Dairy', 'blue', 'grey')", 'blue'],
      ["SWITCH(3, 1, 'one', 'many')", 'many'],
    ],
    body([subject, firstCase, firstResult, more], context) {
      const readers = [firstCase, firstResult, ...more];
      for (let index = 0; index < readers.length; index += 2) {
        const candidate = readers[index]?.(context) ?? '';
        const result = readers[index + 1];
        if (result === undefined) return candidate;
        if (equals(subject, candidate, context)) return result(context);
      }
      return '';
    },
  }),
  define({
    name: 'ISEMPTY',
    aliases: ['EMPTY', 'IS_BLANK', 'ISNULLOREMPTY', 'ISNULL'],
    parameters: [value('text')],
    description: 'Whether a text is empty or only white space.',
    examples: [
      ["IF(ISEMPTY('[NOTE]'), 'none', 'some')", 'none'],
      ["ISEMPTY('  ')", 'true'],
      ['ISEMPTY(0)', 'false'],
    ],
    body: ([given]) => isBlank(given),
  }),
  define({
    name: 'ISNOTEMPTY',
    parameters: [value('text')],
    description: 'Whether a text has anything but white space.',
    examples: [["IF(ISNOTEMPTY('[NAME]'), 'named', 'nameless')", 'named']],
    body: ([given]) => !isBlank(given),
  }),
  define({
    name: 'VALUEIFEMPTY',
    aliases: ['VALUEIFEMPY'],
    parameters: [value('text'), lazy(value('replacement'))],
    description: 'The text, or the replacement when the text is empty.',
    examples: [
      ["VALUEIFEMPTY('[NOTE]', 'Ask at the counter')", 'Ask at the counter'],
      ["VALUEIFEMPTY([GROUP], 'Other')", 'Dairy'],
    ],
    body: ([given, replacement], context) => (isBlank(given) ? replacement(context) : given),
  }),
  define({
    name: 'COALESCE',
    parameters: [many(lazy(value('value')))],
    description: 'The first value that is not empty, from the arguments or from a list.',
    examples: [
      ["COALESCE([NOTE], [GROUP], 'Other')", 'Dairy'],
      ["COALESCE({'', ' ', 'third'})", 'third'],
    ],
    body: ([readers], context) => firstFilled(readers, context),
  }),
  define({
    name: 'NULL',
    parameters: [],
    description: 'Empty text. The brackets may be left out.',
    examples: [['ISNULL(NULL())', 'true']],
    body: () => '',
  }),
  define({
    name: 'ISNUMERIC',
    parameters: [value('value')],
    description: 'Whether arithmetic accepts the value as a number.',
    examples: [
      ["ISNUMERIC('-4.5')", 'true'],
      ["ISNUMERIC('45g')", 'false'],
    ],
    body: ([given], context) => asNumber(given, context) !== undefined,
  }),
];
