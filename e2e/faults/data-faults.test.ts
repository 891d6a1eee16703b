import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startFeedServer } from '../support/feed-server.ts';
import { eventually, servePlayer } from '../support/player.ts';
import { makeShop, priceIn, shopFeed, shopSettings } from '../support/shop.ts';
import { shiftedClock } from './shifted-clock.ts';

const offline = (response) => response.destroy();

async function shopOnline(body = shopFeed('19.95')) {
  const feed = await startFeedServer(body);
  onTestFinished(feed.close);
  const settings = shopSettings({ source: feed.url, pollSeconds: 0.1, timeoutSeconds: 1 });
  return { feed, shop: makeShop({ 'vision4k.json': settings }) };
}

/** Plays once, and gives the data folder that this leaves. */
async function playedOnce(shop) {
  const player = await servePlayer(shop);
  await eventually(player.price).toBe('19.95');
  await player.stop();
  return player.dataDir;
}

test.each([
  ['hangs', () => undefined],
  ['answers 500', (response) => response.writeHead(500).end(shopFeed('1.00'))],
  [
    'cuts the body',
    (response) => {
      response.writeHead(200, { 'Content-Length': 999 });
      response.write(shopFeed('1.00'), () => response.destroy());
    },
  ],
])('a feed server that %s leaves the last price up until it recovers', async (_fault, answer) => {
  const { feed, shop } = await shopOnline();
  const player = await servePlayer(shop);
  await eventually(player.price).toBe('19.95');

  feed.answer = answer;
  await eventually(async () => (await player.status()).feed.consecutiveFailures).toBeGreaterThan(0);
  expect(await player.price()).toBe('19.95');

  feed.answer = shopFeed('17.50');
  await eventually(player.price).toBe('17.50');
});

test('after a start with no network, a campaign still begins and ends', async () => {
  const { feed, shop } = await shopOnline();
  const first = await servePlayer(shop);
  await eventually(first.price).toBe('19.95');
  const sale = { fromMs: Date.now() + 4000, toMs: Date.now() + 8000 };
  feed.answer = shopFeed('18.00', sale);
  await eventually(first.price).not.toBe('19.95');
  await first.stop('SIGKILL');

  feed.close();
  const player = await servePlayer(shop, { dataDir: first.dataDir });
  await eventually(player.price).toBe('9.95');
  await eventually(player.price).toBe('18.00');
  expect(Date.now()).toBeGreaterThanOrEqual(sale.toMs);
});

test.each([
  ['emptied', () => Buffer.alloc(0)],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ['zeroed', (bytes) => Buffer.alloc(bytes.length)],
  [
    'changed in one digit',
    (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('19.95', '11.95'), 'latin1'),
  ],
])(
  'with every cached file %s, no wrong price shows, and the feed mends it',
  async (_fault, damage) => {
    const { feed, shop } = await shopOnline();
    const dataDir = await playedOnce(shop);
    const files = readdirSync(dataDir, { recursive: true }).map((name) => join(dataDir, name));
    for (const file of files.filter((each) => statSync(each).isFile())) {
      writeFileSync(file, damage(readFileSync(file)));
    }

    feed.answer = offline;
    const player = await servePlayer(shop, { dataDir });
    const scene = await player.scene();
    expect(scene.elements[0].ready).toBe(true);
    expect(priceIn(scene)).toBeUndefined();

    feed.answer = shopFeed('19.95');
    await eventually(player.price).toBe('19.95');
  },
);

test.skipIf(process.platform === 'win32')(
  'on a full disk new prices still show, and the old one does not return',
  async () => {
    const { feed, shop } = await shopOnline();
    const dataDir = await playedOnce(shop);

    // A file size limit of zero fails every write, as a full disk does, and needs no privileges.
    const runner = ['sh', '-c', 'ulimit -f 0; exec "$0" "$@"'];
    const player = await servePlayer(shop, { dataDir, runner });
    expect(await player.price()).toBe('19.95');
    feed.answer = shopFeed('17.50');
    await eventually(player.price).toBe('17.50');
    await eventually(player.codes).toContain('feed/cache-unwritable');
    expect(await player.stop()).toBe(0);

    feed.answer = offline;
    expect(await (await servePlayer(shop, { dataDir })).price()).not.toBe('19.95');
  },
);

test('a feed that answers is not too old, however wrong the clock is and however it leaps', async () => {
  const { env, shiftDays } = shiftedClock();
  const feed = await startFeedServer(shopFeed('19.95'));
  onTestFinished(feed.close);
  const settings = shopSettings({ source: feed.url, pollSeconds: 600, maxAgeSeconds: 3600 });
  const shop = makeShop({ 'vision4k.json': settings });
  const dataDir = await playedOnce(shop);

  shiftDays(-90);
  feed.answer = shopFeed('17.50');
  const player = await servePlayer(shop, { dataDir, env });
  await eventually(player.price).toBe('17.50');
  expect(await player.codes()).toEqual(['clock/behind']);

  feed.answer = shopFeed('16.00');
  shiftDays(1);
  await eventually(player.price).toBe('16.00');
});

test('a price from a look-up table goes when the table is too old, and the status says so', async () => {
  const rates = await startFeedServer('CODE,RATE\nEUR,2\n');
  onTestFinished(rates.close);
  const fields = { LAYOUT: "''", NOW: "MULTIPLY([PRICE],VLOOKUP('EUR','RATES',2))" };
  const tables = { RATES: { source: rates.url, pollSeconds: 0.2, maxAgeSeconds: 2 } };
  const player = await servePlayer(
    makeShop({ 'vision4k.json': shopSettings({ fields }, { tables }) }),
  );
  await eventually(player.price).toBe('39.9');

  rates.answer = offline;
  await eventually(player.price).toBeUndefined();
  expect(await player.status()).toMatchObject({
    feed: { expired: false },
    tables: { RATES: { products: 1, expired: true } },
  });

  rates.answer = 'CODE,RATE\nEUR,2\n';
  await eventually(player.price).toBe('39.9');
});
