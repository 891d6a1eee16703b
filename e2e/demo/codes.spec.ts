import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { expect, test } from '../support/screen.ts';
import { DEMOS } from './demos.ts';

const RECIPES = 'https://example.com/recipes';
/** The EAN column of the demos' feed. Any of them may be on show when the screenshot is taken. */
const EANS = ['2004173010017', '2004173010024', '2004173010031', '2004173010048'];

// Left to itself, the decoder would fetch its WebAssembly from a CDN.
const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm');
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(readFileSync(wasm)).buffer } });

test.use({ viewport: { width: 1920, height: 1080 } });

for (const { name, dir } of DEMOS) {
  test(`a scanner reads the EAN-13 and the QR code from the screen of ${name}`, async ({
    play,
  }) => {
    const page = await play(dir);
    // A screenshot may catch the moment between two products.
    await expect(async () => {
      const codes = await readBarcodes(await page.screenshot(), { formats: ['EAN13', 'QRCode'] });
      const texts = Object.fromEntries(codes.map(({ format, text }) => [format, text]));
      expect(texts.QRCode).toBe(RECIPES);
      expect(EANS).toContain(texts.EAN13);
    }).toPass({ timeout: 60_000 });
  });
}
