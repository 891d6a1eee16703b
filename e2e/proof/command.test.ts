import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { vision4k } from '../support/cli.ts';
import { makeFolder, writeFiles } from '../support/project.ts';
import { element, JUNE, makeProofShop, proof } from './shop.ts';

const PRICE = element('price', '€[PRICE]');

describe('proof', () => {
  it.each(['demo', 'demo-portrait'])('finds nothing wrong with assets/%s', async (name) => {
    const sales = ['--from', '2027-06-10', '--to', '2027-06-10'];
    const run = await proof(`assets/${name}`, [...sales, '--all-products', '--size', '960x540']);
    expect(run.report).toMatchObject({ findings: [], diagnostics: [], productsTried: 4 });
  });

  it('finds nothing wrong with the starter, whose prices take turns being empty', async () => {
    const shop = join(makeFolder(), 'shop');
    await vision4k(['init', shop]);
    const { report } = await proof(shop, ['--all-products', '--size', '480x270']);
    expect(report.findings).toEqual([]);
    expect(report.productsTried).toBeGreaterThan(0);
  });

  it('removes its own outdated pictures and nothing else', async () => {
    const shop = makeProofShop({
      elements: element('layout', '[LAYOUT]'),
      products: [{ FROM: '2027-06-07' }],
    });
    const out = makeFolder({ 'notes.txt': 'mine', 'pictures/mine-0123456789.png': 'mine' });
    const first = await proof(shop, JUNE, out);
    const retouched = first.report.moments[1]?.pictures[0]?.file ?? '';
    writeFileSync(join(out, retouched), 'retouched');
    const second = await proof(shop, ['--from', '2027-01-01'], out);
    const fresh = second.report.moments[0]?.pictures[0]?.file ?? '';
    expect(readdirSync(join(out, 'pictures')).sort()).toEqual([
      basename(fresh),
      basename(retouched),
      'mine-0123456789.png',
    ]);
    expect(readdirSync(out).sort()).toEqual(['index.html', 'notes.txt', 'pictures', 'report.json']);
  });

  it('does not overwrite an index.html that it did not write', async () => {
    const out = makeFolder({ 'index.html': 'my site' });
    const run = await vision4k(['proof', makeProofShop({ elements: PRICE }), '--out', out]);
    expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining('proof/folder-in-use') });
    expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('my site');
  });

  it.each([
    [
      'a period that ends first',
      ['--from', '2027-06-02', '--to', '2027-06-01'],
      {},
      'proof/bad-period',
    ],
    ['a file in place of the folder', [], { out: 'a file' }, 'proof/cannot-write'],
    ['a feed with no data', [], { 'products.csv': '' }, '[feed/'],
  ])('refuses %s', async (_, args, files, code) => {
    const shop = makeProofShop({ elements: PRICE, files });
    const run = await vision4k(['proof', shop, '--out', join(shop, 'out'), ...args]);
    expect(run).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(code) });
  });
});

describe('a script', () => {
  it('proofs its unsaved edits, with the slots of --screen', async () => {
    const cwd = makeProofShop({ elements: PRICE, products: [{}, { SKU: 'B' }] });
    writeFiles(cwd, {
      'till.json': { slots: { P1: 'B' } },
      'script.mjs': `export default async ({ openProject }) => {
        const project = await openProject();
        project.setValue('price', '€[SALE_PRICE]');
        const { findings } = await project.proof({ out: 'out' });
        console.log(findings.map(({ kind, product }) => kind + ' ' + product).join());
        project.assign('P1', 'A');
      };`,
    });
    expect(await vision4k(['--screen', 'till.json', 'run', 'script.mjs'], { cwd })).toMatchObject({
      stdout: 'empty-price B\n',
      stderr: expect.stringContaining('script/set-by-screen'),
    });
  });
});
