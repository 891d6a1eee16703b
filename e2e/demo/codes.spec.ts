import { scan } from '../support/scanner.ts';
import { expect, test } from '../support/screen.ts';
import { DEMOS } from './demos.ts';

const RECIPES = 'https://example.com/recipes';
/** The EAN column of the demos' feed. Any of them may be on show when the screenshot is taken. */
const EANS = ['2004173010017', '2004173010024', '2004173010031', '2004173010048'];

test.use({ viewport: { width: 1920, height: 1080 } });

for (const { name, dir } of DEMOS) {
  test(`a scanner reads the EAN-13 and the QR code from the screen of ${name}`, async ({
    play,
  }) => {
    const page = await play(dir);
    // A screenshot may catch the moment between two products.
    await expect(async () => {
      const codes = await scan(await page.screenshot());
      const texts = Object.fromEntries(codes.map(({ format, text }) => [format, text]));
      expect(texts.QRCode).toBe(RECIPES);
      expect(EANS).toContain(texts.EAN13);
    }).toPass({ timeout: 60_000 });
  });
}
