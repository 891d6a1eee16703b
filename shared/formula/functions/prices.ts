import { fail, quoted } from '../failure.ts';
import { define } from '../registry/function.ts';
import { oneOf, optional, value } from '../registry/parameters.ts';
import { isBlank, refuseNumber, toNumber, writtenText } from '../values/convert.ts';
import { readDecimal, readPrice, type Separator } from '../values/read-price.ts';
import { Padded } from '../values/value.ts';

export const PRICES = [
  define({
    name: 'DECIMAL',
    parameters: [value('text')],
    description:
      'Reads a number with a point or a comma before its decimals. Where both occur, the last is the decimal one.',
    examples: [
      ["DECIMAL('19,90')", '19.90'],
      ["DECIMAL('1.234,56')", '1234.56'],
      ["DECIMAL('+1,234.56')", '1234.56'],
    ],
    body([given], context) {
      const written = writtenText(given);
      if (written === undefined) return given instanceof Padded ? given : toNumber(given, context);
      if (isBlank(given)) return refuseNumber(given, context);
      return (
        readDecimal(written) ??
        fail(
          'not-a-number',
          `${quoted(written)} is not a number.`,
          'If it has a currency, read it with PRICE(…).',
        )
      );
    },
  }),
  define({
    name: 'PRICE',
    parameters: [
      value('text'),
      optional(oneOf<Separator>('decimalSeparator', { '.': '.', ',': ',' })),
    ],
    description:
      'Reads a price as people write it, with a currency and thousands separators. One that can be read two ways, such as `1.299`, needs the separator or the feed’s `decimalSeparator`.',
    examples: [
      ["PRICE('19,95 kr.')", '19.95'],
      ["PRICE('1.299,-')", '1299'],
      ["PRICE('252 AED')", '252'],
      ["PRICE('€1.299', ',')", '1299'],
    ],
    body([given, separator], context) {
      const written = writtenText(given);
      if (written === undefined) return given instanceof Padded ? given : toNumber(given, context);
      if (isBlank(given)) return refuseNumber(given, context);
      return readPrice(written, separator ?? context.scope.environment.decimalSeparator);
    },
  }),
];
