// One price formula over many prices: here from a cell's text to the shown text, and in
// HyperFormula from a number to a number.
import { HyperFormula } from 'hyperformula';
import { catalogOf } from '../../shared/product/testing/catalog-of.ts';
import { memoryTable } from '../../shared/product/testing/memory-table.ts';
import { median, printFigure } from '../figures.ts';

const ROWS = 20_000;
const ROUNDS = 9;

const CASES = [
  {
    work: 'a price with a discount and VAT',
    ours: 'ROUND(MULTIPLY([PRICE], [FACTOR], 1.25), 2)',
    theirs: (row: number) => `=ROUND(A${row}*$B$1*1.25, 2)`,
  },
  {
    work: 'the same with a condition and a division',
    ours: 'IF([PRICE] > 100, ROUND([PRICE] * [FACTOR] / 1.19, 2), [PRICE])',
    theirs: (row: number) => `=IF(A${row}>100, ROUND(A${row}*$B$1/1.19, 2), A${row})`,
  },
];

const prices = Array.from({ length: ROWS }, (_, row) =>
  (((row * 7919) % 50_000) / 100 + 1).toFixed(2),
);
const keys = prices.map((_, row) => `P${row}`);

function microsecondsPerRow(work: () => void): number {
  const startMs = performance.now();
  work();
  return ((performance.now() - startMs) * 1000) / ROWS;
}

for (const { work, ours, theirs } of CASES) {
  // Changing the one cell that every formula reads makes it recalculate all, and parse nothing.
  const sheet = HyperFormula.buildFromArray(
    prices.map((price, row) => [Number(price), row === 0 ? 1 : null, theirs(row + 1)]),
    { licenseKey: 'gpl-v3' },
  );
  const oursUs: number[] = [];
  const theirsUs: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const factor = (0.8 + round / 100).toFixed(2);
    const table = memoryTable(
      ['SKU', 'PRICE', 'FACTOR'],
      prices.map((price, row) => [keys[row] ?? '', price, factor]),
    );
    const { catalog } = await catalogOf(table, { RESULT: ours });
    let results: (string | undefined)[] = [];
    oursUs.push(
      microsecondsPerRow(() => {
        results = keys.map((key) => catalog.productAt(key, 0)?.field('RESULT'));
      }),
    );
    theirsUs.push(
      microsecondsPerRow(() => sheet.setCellContents({ sheet: 0, row: 0, col: 1 }, Number(factor))),
    );

    // Floats may round a half the other way, but never by more than a cent.
    const differs = (text: string | undefined, row: number): boolean =>
      !(Math.abs(Number(text) - Number(sheet.getCellValue({ sheet: 0, row, col: 2 }))) < 0.011);
    if (results.some(differs)) throw new Error(`The two disagree on ${ours}.`);
  }
  const [oursMedian, theirsMedian] = [median(oursUs), median(theirsUs)];
  printFigure(
    work,
    `${oursMedian.toFixed(2)} µs a product`,
    `HyperFormula's ${theirsMedian.toFixed(2)} µs`,
    oursMedian <= theirsMedian,
  );
}
