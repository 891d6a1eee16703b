import { expect, test } from 'vitest';
import { evaluate } from '../testing/evaluate.ts';

test('a pattern that would backtrack for ever just does not match', async () => {
  const fields = { T: `${'a'.repeat(5000)}!` };
  expect(await evaluate('CHKREGEX("^(a+)+$", [T])', { fields })).toBe('false');
});

test('searches that would add up to quadratic time are refused', async () => {
  const fields = { T: 'a'.repeat(900_000) };
  expect(await evaluate('RE_SUBSTITUTE([T], "a", "b")', { fields })).toBe('formula/too-large');
});

test.each([
  [String.raw`SELECT('was 25, now 19', "(?<=now )\d+")`, '19'],
  [String.raw`SELECT('5 €', "\u20ac")`, '€'],
  [`RE_SUBSTITUTE('ab', "x*", '-')`, '-a-b-'],
  [`RE_SUBSTITUTE('🍓a', "", '-')`, '-🍓-a-'],
  [`RE_SUBSTITUTE('5', "(x)?5", '$$$0$1$7')`, '$5$7'],
  [`SELECT('a', "(")`, 'formula/bad-pattern'],
  [`SELECT('a', "a(?=b)")`, 'formula/bad-pattern'],
  [String.raw`SELECT('aa', "(a)\1")`, 'formula/bad-pattern'],
])('%s gives %j', async (formula, expected) => {
  expect(await evaluate(formula)).toBe(expected);
});
