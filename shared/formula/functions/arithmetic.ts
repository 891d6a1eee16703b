import Big from 'big.js';
import {
  define,
  type Example,
  type FormulaFunction,
  type NameAndAliases,
} from '../registry/function.ts';
import { decimals, many, number, optional } from '../registry/parameters.ts';
import { divide, multiply, padded, SIGNIFICANT_DECIMALS } from '../values/decimal.ts';

function folding(
  name: string,
  description: string,
  example: Example,
  combine: (left: Big, right: Big) => Big,
): FormulaFunction {
  return define({
    name,
    parameters: [number('number'), many(number('number'))],
    description,
    examples: [example],
    body: ([first, rest]) => rest.reduce((result, next) => combine(result, next), first),
  });
}

function rounding(
  [name, ...aliases]: NameAndAliases,
  how: string,
  mode: Big.RoundingMode,
  examples: Example[],
): FormulaFunction {
  return define({
    name,
    aliases,
    parameters: [number('number'), optional(decimals(-SIGNIFICANT_DECIMALS))],
    description: `Rounds ${how}, and shows exactly that many decimals (default 0).`,
    examples,
    body: ([amount, places = 0]) => padded(amount, places, mode),
  });
}

export const ARITHMETIC = [
  folding('ADD', 'The sum of the numbers.', ['ADD(0.1, 0.2, 5)', '5.3'], (a, b) => a.plus(b)),
  folding(
    'SUBTRACT',
    'The first number less all the others.',
    ['SUBTRACT([WAS], [PRICE], 1)', '4.05'],
    (a, b) => a.minus(b),
  ),
  folding('MULTIPLY', 'The product of the numbers.', ['MULTIPLY([WAS], 0.8, 1.1)', '22'], multiply),
  folding(
    'DIVIDE',
    'The first number divided by each of the others.',
    ['DIVIDE([WAS], 2, 5)', '2.5'],
    divide,
  ),
  rounding(['ROUND', 'FROUND'], 'to the nearest, halves away from zero', Big.roundHalfUp, [
    ['ROUND(1.005, 2)', '1.01'],
    ['ROUND(-2.5)', '-3'],
    ['ROUND(7, 2)', '7.00'],
  ]),
  rounding(['ROUNDDOWN'], 'toward zero', Big.roundDown, [
    ['ROUNDDOWN(8.99)', '8'],
    ['ROUNDDOWN(-8.99, 1)', '-8.9'],
  ]),
  rounding(['ROUNDUP'], 'away from zero', Big.roundUp, [
    ['ROUNDUP(8.01)', '9'],
    ['ROUNDUP(-8.01, 1)', '-8.1'],
  ]),
];
