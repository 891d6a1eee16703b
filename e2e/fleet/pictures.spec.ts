import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { colourAt } from '../playback/watch.ts';
import { vision4k } from '../support/cli.ts';
import { makeFolder } from '../support/project.ts';
import { expect, firstFrame, test } from '../support/screen.ts';
import { makeShop, shopFeed, shopSettings } from '../support/shop.ts';
import { startBroker, type TestBroker } from './broker.ts';

let broker: TestBroker;
test.beforeAll(async () => {
  broker = await startBroker();
});
test.afterAll(() => broker.close());

test('an operator sees a screen’s frame rate and pixels, and restarts its page', async ({
  play,
}) => {
  const settings = { name: '../Till #1', fleet: { broker: broker.url, statusSeconds: 1 } };
  const shop = makeShop({
    'vision4k.json': shopSettings({}, settings),
    'products.csv': shopFeed('19.95', { fromMs: 0, toMs: Date.now() + 3_600_000 }),
  });
  const fleet = (...args: string[]) => vision4k(['fleet', ...args, '--project', shop]);
  const page = await play(shop);
  await expect
    .poll(async () => JSON.parse((await fleet('status', '--json')).stdout)[0]?.status?.fps?.video)
    .toBeGreaterThan(0);

  const out = makeFolder();
  expect((await fleet('screenshot', settings.name, '--out', out)).code).toBe(0);
  const files = readdirSync(out);
  expect(files).toEqual([expect.stringMatching(/^\d{8}T\d{6}Z-\.\.%2ftill%20%231\.png$/)]);
  const png = PNG.sync.read(readFileSync(join(out, files[0])));
  expect([png.width, png.height, colourAt(png, 75, 20)]).toEqual([960, 540, '255,0,0']);

  const reloaded = page.waitForEvent('load');
  expect((await fleet('restart', '--all')).code).toBe(0);
  await reloaded;
  await firstFrame(page);
});
