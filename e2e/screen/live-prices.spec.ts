// The main job, on each host: the real player, a real page and a loopback feed server.
import type { Page } from '@playwright/test';
import { changesIn, colourAt, colourOn, film, playingOn, shownOn } from '../playback/watch.ts';
import { startFeedServer } from '../support/feed-server.ts';
import { api, expect, test } from '../support/screen.ts';
import { makeShop, SHOP_DESIGN, shopFeed, shopSettings } from '../support/shop.ts';

const priceOn = async (page: Page) => (await shownOn(page)).price;
const pricePixels = (page: Page) =>
  page.screenshot({ clip: { x: 0, y: 0, width: 400, height: 150 } });

async function shopWithFeedServer(more = {}) {
  const feed = await startFeedServer(shopFeed('19.95'));
  const shop = makeShop({
    'vision4k.json': shopSettings({ source: feed.url, pollSeconds: 0.2 }, more),
    'design.xml': SHOP_DESIGN.replace('#FF0000', '#7828C8'),
  });
  return { feed, shop };
}

/** Notes anything that restarts the playing video. A reload would lose the notes. */
async function watchForRestarts(page: Page) {
  await expect.poll(() => playingOn(page)).toHaveLength(1);
  const notes = await page.evaluateHandle(() => {
    const events: string[] = [];
    const video = [...document.querySelectorAll('video')].find(({ paused }) => !paused);
    for (const type of ['pause', 'emptied']) video.addEventListener(type, () => events.push(type));
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'currentTime');
    Object.defineProperty(video, 'currentTime', {
      get,
      set(seconds) {
        events.push('seek');
        set.call(this, seconds);
      },
    });
    return events;
  });
  return () => notes.jsonValue();
}

test('the video advances, with no cursor over it', async ({ play }) => {
  const page = await play(makeShop());
  const colours = new Set();
  await expect.poll(async () => colours.add(await colourOn(page, 50, 70)).size).toBeGreaterThan(2);
  expect(await page.evaluate(() => getComputedStyle(document.elementFromPoint(9, 9)).cursor)).toBe(
    'none',
  );
});

test('a new price reaches the screen, and a failing feed leaves it there', async ({ play }) => {
  const { feed, shop } = await shopWithFeedServer();
  const page = await play(shop);
  await expect.poll(() => priceOn(page)).toBe('19.95');
  const restarts = await watchForRestarts(page);
  const oldPixels = await pricePixels(page);

  feed.answer = shopFeed('17.50');
  await expect.poll(() => priceOn(page)).toBe('17.50');
  const newPixels = await pricePixels(page);
  expect(newPixels.equals(oldPixels)).toBe(false);

  feed.answer = (response) => response.writeHead(500).end();
  await expect
    .poll(async () => (await api(page, '/api/status')).feed.consecutiveFailures)
    .toBeGreaterThan(0);
  expect((await pricePixels(page)).equals(newPixels)).toBe(true);
  expect(await restarts()).toEqual([]);
  feed.close();
});

test('a sale layout comes and goes at its boundaries, with the feed offline', async ({ play }) => {
  const { feed, shop } = await shopWithFeedServer();
  const page = await play(shop);
  await expect.poll(() => priceOn(page)).toBe('19.95');
  const restarts = await watchForRestarts(page);
  const frames = await film(
    page,
    (png) => (colourAt(png, 75, 20) === 'violet' ? 'sale' : 'normal'),
    160,
  );

  const sale = { fromMs: Date.now() + 4000, toMs: Date.now() + 8000 };
  feed.answer = shopFeed('18.00', sale);
  await expect.poll(() => priceOn(page), { intervals: [50] }).not.toBe('19.95');
  feed.close();

  await expect.poll(() => priceOn(page), { intervals: [100] }).toBe('9.95');
  await expect.poll(() => changesIn(frames)).toEqual(['normal', 'sale', 'normal']);
  expect(await priceOn(page)).toBe('18.00');
  // A frame's stamp is that of its start, up to one frame before what it draws was decided.
  const began = frames.find(({ look }) => look === 'sale');
  const ended = frames.find(({ look, atMs }) => look === 'normal' && atMs > began.atMs);
  expect(began.atMs).toBeGreaterThan(sale.fromMs - 50);
  expect(ended.atMs).toBeGreaterThan(sale.toMs - 50);
  expect(await restarts()).toEqual([]);
});
