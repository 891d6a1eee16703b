import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { startFeedServer } from '../support/feed-server.ts';
import { element, JUNE, makeProofShop, type Proofed, proof } from './shop.ts';

const SALE = { FROM: '2027-06-07', TO: '2027-06-13' };
const MARKUP = '../<img src=x onerror=alert(1)>';

/** The second slot has less room for a name, and a sale in the first brings a layout of its own. */
const DESIGN = {
  elements: [
    element('name1', '[NAME]', { maxlines: '1', dimensions: '400,30' }),
    element('name2', '[NAME]', { maxlines: '1', dimensions: '100,30', slot: 'P2' }),
    element('photo', '[IMAGE]', { type: 'image' }),
    element('thumbnail', '[IMAGE]', { type: 'image', slot: 'P2' }),
    element('offer', '€[SALE_PRICE]', { hidden: 'true' }),
    element('seal', 'seal.png', { type: 'image', hidden: 'true' }),
  ].join(''),
  sequences: `<Sequence length="1000"/>
    <Sequence type="conditional" assignment="P1" variable="LAYOUT" value="SALE" length="1000">
      <Key start="0" element="offer"><Hidden>false</Hidden></Key>
      <Key start="0" element="seal"><Hidden>false</Hidden></Key>
    </Sequence>`,
  assigned: ['A', 'A'],
};

describe('--all-products', () => {
  let run: Proofed;
  let requests = 0;

  beforeAll(async () => {
    const server = await startFeedServer((response) => response.writeHead(404).end());
    const products = [
      {},
      { SKU: MARKUP, ...SALE },
      { SKU: 'LATER', FROM: '2027-07-01', TO: '2027-07-07' },
      { SKU: 'UNDATED', FROM: 'soon' },
      ...Array.from({ length: 300 }, (_, at) => ({ SKU: `SOUND${at}` })),
      { SKU: 'LONG', NAME: 'Semi-skimmed milk <b>1 l</b>' },
      ...[1, 2, 3].map((at) => ({ SKU: `WEB${at}`, IMAGE: `${server.url}?${at}` })),
    ];
    const limits = ['--max-pictures', '1', '--max-downloads', '2'];
    const shop = makeProofShop({ ...DESIGN, products });
    run = await proof(shop, [...JUNE, '--all-products', '--strict', ...limits]).finally(
      server.close,
    );
    requests = server.requests;
  });

  it('flags each product in the slots and layouts that it reaches, and a fault in its data once', () => {
    const found = run.report.findings.map((each) => [
      each.kind,
      each.element,
      each.product,
      each.slot,
    ]);
    expect(found).toEqual([
      ['empty-price', 'offer', MARKUP, 'P1'],
      ['missing-picture', 'seal', null, null],
      ['missing-picture', 'photo', 'WEB1', 'P1'],
      ['missing-picture', 'photo', 'WEB2', 'P1'],
      ['text-cut', 'name2', 'LONG', 'P2'],
    ]);
    expect(run.report.productsTried).toBe(308);
    expect(run.report.findings[0]).toMatchObject({
      assigned: false,
      at: '2027-06-07T00:00:00+02:00',
      sequence: 1,
    });
  });

  it('warns of a campaign that cannot be read', () => {
    expect(run.report.diagnostics).toMatchObject([
      { line: 5, cause: expect.stringContaining('soon') },
    ]);
  });

  it('keeps to its limits, and says what they left out', () => {
    expect(requests).toBe(2);
    expect(run.report.trials).toMatchObject([{ product: MARKUP, slot: 'P1', sequence: 1 }]);
    expect(run.report.notes.map(({ text }) => text)).toEqual([
      expect.stringContaining('not checked: 1 remote picture'),
      expect.stringContaining('not drawn: 4 findings'),
    ]);
    for (const { number } of run.report.findings)
      expect(run.sheet).toContain(`"finding-${number}"`);
  });

  it('outlines the flagged element, findings first', () => {
    expect(run.sheet).toContain('style="left:0.00%;top:0.00%;width:50.00%;height:10.00%"');
    expect(run.sheet).toMatch(/<section id="findings">.*<section id="day-2027-06-01">/s);
  });

  it('keeps the feed’s text out of the markup and the file names', () => {
    expect(run.sheet).not.toMatch(/<img src=x|<b>1 l/);
    expect(run.sheet).toContain('&lt;b&gt;1 l&lt;/b&gt;');
    const file = run.report.findings[0]?.picture ?? '';
    expect(file).toMatch(/^pictures\/product-img-src-x-[\w-]+\.png$/);
    expect(existsSync(join(run.out, file))).toBe(true);
  });

  it('fails --strict', () => {
    expect(run.code).toBe(1);
  });
});
