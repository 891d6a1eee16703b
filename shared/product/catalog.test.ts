import { describe, expect, test, vi } from 'vitest';
import type { HeaderSettings } from '../campaign/settings.ts';
import { LIMITS } from '../formula/limits.ts';
import { catalogOf, tableOf } from './testing/catalog-of.ts';

const TABLE = tableOf('SKU,Price', 'a,10', 'b,n/a');

describe('computed fields', () => {
  test('use each other in any order, and follow the columns in the list of names', async () => {
    const { catalog, product } = await catalogOf(TABLE, {
      LABEL: "'[gross] kr.'",
      GROSS: 'ROUND([PRICE] * 1.25, 2)',
    });
    expect(product('a').field(' label ')).toBe('12.50 kr.');
    expect(catalog.fieldNames).toEqual(['SKU', 'Price', 'LABEL', 'GROSS']);
    expect([catalog.hasField('gross'), catalog.hasField('net')]).toEqual([true, false]);
    expect(catalog.productAt('c', 0)).toBeUndefined();
  });

  test('one named as a column reads the column, and everyone else reads it', async () => {
    const { catalog, product } = await catalogOf(TABLE, {
      TWICE: '[PRICE] * 2',
      PRICE: '[PRICE] + 1',
    });
    expect(['Price', 'TWICE'].map((name) => product('a').field(name))).toEqual(['11', '22']);
    expect(catalog.fieldNames).toEqual(['SKU', 'Price', 'TWICE']);
  });

  test('a cycle is named, and blanks only its members and their users', async () => {
    const { diagnostics, product } = await catalogOf(TABLE, {
      USER: '[A]',
      A: '[B]',
      B: '[C]',
      C: '[A]',
      D: '1',
    });
    expect(diagnostics).toMatchObject([
      { code: 'formula/cycle', line: 2, cause: expect.stringContaining('A → B → C → A') },
      { code: 'formula/cycle', line: 3 },
      { code: 'formula/cycle', line: 4 },
    ]);
    expect(['USER', 'A', 'B', 'C', 'D'].map((name) => product('a').field(name))).toEqual([
      ...Array(4),
      '1',
    ]);
  });

  test('a mistake is placed within its formula and blanks only that field', async () => {
    const { diagnostics, product } = await catalogOf(TABLE, {
      GOOD: '1',
      BAD: '1 + [PRISE]',
      good: '2',
    });
    expect(diagnostics).toMatchObject([
      {
        severity: 'error',
        code: 'formula/unknown-field',
        line: 2,
        column: 5,
        remedy: 'Did you mean "Price"?',
      },
      { code: 'formula/repeated-field', line: 3 },
    ]);
    expect(['GOOD', 'BAD'].map((name) => product('a').field(name))).toEqual(['1', undefined]);
  });

  test('bad data is reported once, with its product, and only when it is read', async () => {
    const { diagnostics, product } = await catalogOf(TABLE, {
      NET: '[PRICE] * 0.8',
      LABEL: "'[NET] net'",
    });
    const bad = product('b');
    expect([...diagnostics, ...bad.diagnostics()]).toEqual([]);
    expect([bad.field('LABEL'), bad.field('NET')]).toEqual([undefined, undefined]);
    expect(bad.diagnostics()).toMatchObject([
      { line: 1, cause: expect.stringMatching(/"NET" of product "b".*"n\/a"/) },
    ]);
  });

  test('a chain of deep formulas works up to the limit and is refused past it', async () => {
    const link = (index: number): string =>
      `${'ABS('.repeat(49)}${index === 0 ? '1' : `[F${index - 1}]`}${')'.repeat(49)}`;
    const last = LIMITS.combinedNesting / 50;
    const formulas = Object.fromEntries(
      Array.from({ length: last + 1 }, (_, index) => [`F${index}`, link(index)]),
    );
    const { diagnostics, product } = await catalogOf(TABLE, formulas);
    expect(product('a').field(`F${last - 1}`)).toBe('1');
    expect(diagnostics).toMatchObject([{ code: 'formula/too-deep', line: last + 1 }]);
  });

  test('a random value is the same for a product at any time, and differs between products and calls', async () => {
    const formulas = { R: 'RAND()', TWO: 'RAND() = RAND()' };
    const [first, second] = [await catalogOf(TABLE, formulas), await catalogOf(TABLE, formulas)];
    expect(first.product('a').field('R')).toBe(second.product('a', '2030-01-01T00:00Z').field('R'));
    expect(first.product('a').field('R')).not.toBe(first.product('b').field('R'));
    expect(first.product('a').field('TWO')).toBe('false');
  });
});

describe('campaigns', () => {
  const headers: HeaderSettings[] = [
    { name: 'SALE', type: 'ScheduleRange', schedule: 'Sale' },
    { name: 'MIX', type: 'ScheduleRange', schedule: 'Mix' },
  ];
  const table = tableOf(
    'SKU,SALE,MIX',
    'a,2027-03-01/2027-03-14,2027-03-10/2027-03-20T18:00',
    'b,soon/later,',
  );
  const LAYOUT =
    "IF(INSCHEDULE('SALE'),IF(INSCHEDULE('mix'),'BOTH','SALE'),IF(INSCHEDULE('Mix'),'MIX','NORMAL'))";

  test.each([
    ['2027-02-28T23:59+01:00', 'NORMAL', [], '2027-03-01T00:00+01:00'],
    ['2027-03-01T00:00+01:00', 'SALE', ['Sale'], '2027-03-10T00:00+01:00'],
    ['2027-03-14T23:59+01:00', 'BOTH', ['Sale', 'Mix'], '2027-03-15T00:00+01:00'],
    ['2027-03-15T00:00+01:00', 'MIX', ['Mix'], '2027-03-20T18:00+01:00'],
  ])('at %s the layout is %s', async (at, layout, campaigns, next) => {
    const product = (await catalogOf(table, { LAYOUT }, { headers })).product('a', at);
    expect(product.field('LAYOUT')).toBe(layout);
    expect(product.nextChangeMs()).toBe(Date.parse(next));
    expect(product.campaigns()).toEqual(campaigns);
  });

  test('a product that is read without its schedules never changes', async () => {
    const product = (await catalogOf(table, { LAYOUT }, { headers })).product('a');
    product.field('SKU');
    expect(product.nextChangeMs()).toBe(Infinity);
  });

  test('an unreadable bound is no campaign and a diagnostic at the row', async () => {
    const product = (await catalogOf(table, { LAYOUT }, { headers })).product('b');
    expect(product.field('LAYOUT')).toBe('NORMAL');
    expect(product.diagnostics()).toMatchObject([{ file: 'products.csv', line: 3 }]);
  });

  test('a schedule’s end is its last day, or its time; before it starts, the coming one’s', async () => {
    const formulas = {
      A: "SCHEDULEEND('Sale')",
      B: "SCHEDULEEND('Mix')",
      C: "SCHEDULESTART('Mix')",
    };
    const { product } = await catalogOf(table, formulas, { headers });
    expect(['A', 'B', 'C'].map((name) => product('a', '2027-03-02T00:00Z').field(name))).toEqual([
      '2027-03-14',
      '2027-03-20T18:00:00',
      '2027-03-10',
    ]);
    expect(product('a', '2027-03-16T00:00Z').field('A')).toBe('');
  });

  test('bounds can be built from several fields, as text or as a date in any dialect', async () => {
    const parts = tableOf('SKU,DAY,TIME,DAYS', 'a,10/03/2027,08:00,2');
    const formulas = { FROM: '|->[DAY] + " " + |->[TIME]', TO: '|->[DAY] + |->[DAYS]' };
    const built: HeaderSettings[] = [
      { name: 'FROM', type: 'ScheduleStart', format: 'dd/MM/yyyy HH:mm' },
      { name: 'TO', type: 'ScheduleEnd' },
    ];
    const { product } = await catalogOf(parts, formulas, { headers: built, dialect: 'qlingo' });
    expect(product('a').schedules()).toEqual([
      {
        name: '',
        startMs: Date.parse('2027-03-10T08:00+01:00'),
        endMs: Date.parse('2027-03-13T00:00+01:00'),
      },
    ]);
  });

  test('a bound that asks about the schedules is a cycle, and no campaign', async () => {
    const own: HeaderSettings[] = [{ name: 'FROM', type: 'ScheduleStart' }];
    const { diagnostics, product } = await catalogOf(
      TABLE,
      { FROM: "IF(INSCHEDULE(), '2027-01-01', '')" },
      { headers: own },
    );
    expect(diagnostics.at(-1)?.cause).toContain('FROM → the schedules → FROM');
    expect(product('a').campaigns()).toEqual([]);
  });

  test('a header must name real fields', async () => {
    const wrong: HeaderSettings[] = [{ name: 'SALES', type: 'ScheduleRange', schedule: '[KIND]' }];
    expect((await catalogOf(table, {}, { headers: wrong })).diagnostics).toMatchObject([
      { code: 'campaign/unknown-field', file: '0/name', remedy: 'Did you mean "SALE"?' },
      { code: 'campaign/unknown-field', file: '0/schedule' },
    ]);
  });
});

describe('functions over rows', () => {
  test('read each row once for all products, and no other row when unused', async () => {
    const size = 300;
    const table = tableOf(
      'SKU,GROUP,N',
      ...Array.from({ length: size }, (_, row) => `${row},${row % 3},2`),
    );
    const cellsAt = vi.spyOn(table, 'cellsAt');
    const { product } = await catalogOf(table, { OWN: '[N] + 1', TOTAL: 'SUMROWS([N], [GROUP])' });
    product('7').field('OWN');
    expect(cellsAt).toHaveBeenCalledTimes(1);
    for (let row = 0; row < size; row++) expect(product(`${row}`).field('TOTAL')).toBe('200');
    expect(cellsAt).toHaveBeenCalledTimes(1 + 2 * size);
  });

  test('a total with an unreadable part fails, and names the product', async () => {
    const product = (await catalogOf(TABLE, { TOTAL: 'SUMROWS([PRICE])' })).product('a');
    expect(product.field('TOTAL')).toBeUndefined();
    expect(product.diagnostics()[0]?.cause).toContain('In product "b"');
  });

  test('a total follows other products’ campaigns, forwards and backwards in time', async () => {
    const table = tableOf('SKU,FROM', 'a,', 'b,2027-04-01');
    const headers: HeaderSettings[] = [{ name: 'FROM', type: 'ScheduleStart' }];
    const { product } = await catalogOf(
      table,
      { OFFERS: 'SUMROWS(IF(INSCHEDULE(), 1, 0))' },
      { headers },
    );
    expect(product('a', '2027-04-02T00:00Z').field('OFFERS')).toBe('1');
    const before = product('a');
    expect(before.field('OFFERS')).toBe('0');
    expect(before.nextChangeMs()).toBe(Date.parse('2027-04-01T00:00+02:00'));
  });

  test('see each row’s own value of a variable, and a field named inside quotes', async () => {
    const table = tableOf('SKU,G,N', 'a,x,1', 'b,x,5', 'c,y,9');
    const formulas = { S: "var n = csv['N'] * 2; SUM('s', n, csv['G'])", C: `COUNT("csv['G']")` };
    const { product } = await catalogOf(table, formulas, { dialect: 'datorama' });
    expect(['S', 'C'].map((name) => product('a').field(name))).toEqual(['12', '2']);
  });

  test('a variable carries down the rows and to later fields, whatever is read first', async () => {
    const table = tableOf('SKU,HEAD', 'a,', 'b,Fruit', 'c,', 'd,Dairy');
    const formulas = {
      BEFORE: "GET_VAR('head')",
      OWN: "if (!ISEMPTY(csv['HEAD'])) { SET_VAR('head', csv['HEAD']); return csv['HEAD']; } else { return GET_VAR('head'); }",
      AFTER: "GET_VAR('head')",
    };
    const { product } = await catalogOf(table, formulas, { dialect: 'datorama' });
    const column = (name: string): unknown[] =>
      ['d', 'c', 'b', 'a'].map((key) => product(key).field(name));
    expect(column('AFTER')).toEqual(['Dairy', 'Fruit', 'Fruit', '']);
    expect(column('OWN')).toEqual(['Dairy', 'Fruit', 'Fruit', '']);
    expect(column('BEFORE')).toEqual(['Fruit', 'Fruit', '', '']);
  });
});

test('a schedule name that no header has gets a warning, unless names come from the feed', async () => {
  const faultsWith = async (schedule: string): Promise<readonly unknown[]> => {
    const headers = [{ name: 'WHEN', type: 'ScheduleRange', schedule }] as const;
    const formulas = { A: "INSCHEDULE('udsalg')" };
    return (await catalogOf(tableOf('SKU,WHEN', 'a,'), formulas, { headers })).diagnostics;
  };
  expect(await faultsWith('Udslag')).toMatchObject([
    { code: 'campaign/unknown-schedule', column: 12, remedy: 'Did you mean "Udslag"?' },
  ]);
  expect([await faultsWith('Udsalg'), await faultsWith('[SKU]')]).toEqual([[], []]);
});
