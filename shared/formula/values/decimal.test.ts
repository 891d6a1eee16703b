import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal, divide } from './decimal.ts';

test('division agrees with big.js to the last digit', () => {
  const decimal = fc
    .tuple(fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }), fc.integer({ min: -18, max: 18 }))
    .map(([digits, exponent]) => new Decimal(`${digits}e${exponent}`));
  const agrees = fc.property(
    decimal,
    decimal.filter((divisor) => !divisor.eq(0)),
    (dividend, divisor) => {
      expect(divide(dividend, divisor).toFixed()).toBe(dividend.div(divisor).toFixed());
    },
  );
  fc.assert(agrees, { seed: 30, numRuns: 500 });
});
