import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalogOf, tableOf } from './testing/catalog-of.ts';

const TABLE = tableOf('SKU,CLOSES', 'a,2027-03-28 18:45:10');
const MINUTE_MS = 60_000;

test.each([
  ['1 + 1', undefined],
  ['TODAY()', '2027-03-11T00:00:00'],
  ['NOW()', '2027-03-10T14:30:16'],
  ["FORMATDATE(NOW(), 'HH:mm')", '2027-03-10T14:31:00'],
  ['HOUR(NOW()) < 12', '2027-03-10T15:00:00'],
  ["FORMATDATE(NOW() + 3, 'dddd')", '2027-03-11T00:00:00'],
  ["NOW() < '2027-03-12 09:00'", '2027-03-12T09:00:00'],
  ["NOW() > '2027-03-01'", undefined],
  ['DAYSBETWEEN(NOW(), [CLOSES])', '2027-03-10T18:45:10'],
  ["IF(1 = 2, NOW(), 'never')", undefined],
])('%s is next looked at %s', async (formula, next) => {
  const product = (await catalogOf(TABLE, { F: formula })).product(
    'a',
    '2027-03-10T14:30:15.400+01:00',
  );
  expect(product.field('F')).toBeDefined();
  expect(product.nextChangeMs()).toBe(next ? Date.parse(`${next}+01:00`) : Infinity);
});

test('a field that holds the clock does not make its users tick faster than they show', async () => {
  const product = (await catalogOf(TABLE, { T: 'NOW()', F: 'YEAR([T])' })).product('a');
  product.field('F');
  expect(product.nextChangeMs()).toBe(Date.parse('2027-03-11T00:00+01:00'));
});

test.each([
  'NOW() + 1 > [CLOSES]',
  "DATEADD('h', 5, NOW()) >= [CLOSES]",
  "DATEADD('m', -1, NOW()) < '2027-02-28 12:00'",
  "DATEDIFF('h', NOW(), [CLOSES])",
  "DATEDIFF('d', '2027-03-01 02:30', NOW())",
  "DATEDIFF('d', GETUTCDATE(), [CLOSES])",
  "DATEDIFF('d', '2027-03-01 10:00', GETUTCDATE())",
  "FORMATDATE(TIMEZONE(NOW(), 'Asia/Kolkata'), 'd HH')",
  'DAY(NOW() + 0.25)',
  'SETHOUR(NOW(), 18) > [CLOSES]',
  "AGE('2000-03-28')",
])('%s keeps its value until the next change, across a daylight-saving shift', async (formula) => {
  const { product } = await catalogOf(TABLE, { F: formula });
  const at = (atMs: number): ReturnType<typeof product> =>
    product('a', new Date(atMs).toISOString());
  const holds = fc.property(fc.integer({ min: 0, max: 4 * 24 * 60 }), (minutes) => {
    const atMs = Date.parse('2027-03-26T00:00Z') + minutes * MINUTE_MS;
    const first = at(atMs);
    const value = first.field('F');
    const lastMs = Math.min(first.nextChangeMs() - 1, atMs + 1e9);
    expect(value).toBeDefined();
    expect(at(lastMs).field('F')).toBe(value);
  });
  fc.assert(holds, { seed: 28, numRuns: 60 });
});
