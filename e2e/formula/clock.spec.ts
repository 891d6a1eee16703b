import { shownOn } from '../playback/watch.ts';
import { expect, test } from '../support/screen.ts';
import { makeShop, shopSettings } from '../support/shop.ts';

test('a formula that reads the clock keeps changing on screen', async ({ play }) => {
  const fields = { LAYOUT: "'NORMAL'", NOW: "FORMATDATE(NOW(), 'ss')" };
  const page = await play(makeShop({ 'vision4k.json': shopSettings({ fields }) }));
  const seen = new Set<string | undefined>();
  await expect
    .poll(async () => seen.add((await shownOn(page)).price).size)
    .toBeGreaterThanOrEqual(3);
  for (const text of seen) expect(text).toMatch(/^\d\d$/);
});
