import { colourOn, playingOn, shownOn } from '../playback/watch.ts';
import { writeFiles } from '../support/project.ts';
import { api, expect, test } from '../support/screen.ts';
import { makeShop, shopSettings } from '../support/shop.ts';

const withHours = (daily: string) => ({
  'vision4k.json': shopSettings({}, { openingHours: { daily } }),
});

test('outside opening hours the screen is black and decodes nothing', async ({ play }) => {
  const shop = makeShop(withHours('00:00-24:00'));
  const page = await play(shop);
  await expect.poll(() => playingOn(page)).toHaveLength(1);

  writeFiles(shop, withHours('closed'));
  await expect.poll(() => playingOn(page)).toEqual([]);
  await expect.poll(() => colourOn(page, 2, 2)).toBe('black');
  expect(await colourOn(page, 50, 70)).toBe('black');
  expect((await api(page, '/api/status')).state).toBe('closed');

  writeFiles(shop, withHours('00:00-24:00'));
  await expect.poll(() => shownOn(page)).toMatchObject({ price: '19.95' });
  await expect.poll(() => playingOn(page)).toHaveLength(1);
});
