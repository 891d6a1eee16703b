import { setTimeout } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { makeShop, shopSettings } from '../../e2e/support/shop.ts';
import { median, printFigure } from '../figures.ts';
import { serve } from './delays.ts';
import { firstFrame } from './rig.ts';

const SETTLE_MS = 3000;
/** Three times round the shop's clip. */
const SAMPLE_MS = 12_000;

/** A video frame's time within its clip, and the instant at which it reached the screen. */
type Presentation = readonly [mediaMs: number, atMs: number];

function presentations(page: Page): Promise<Presentation[]> {
  return page.evaluate(`new Promise((resolve) => {
    const video = document.querySelector('video');
    const seen = [];
    video.requestVideoFrameCallback(function note(_, { mediaTime, expectedDisplayTime }) {
      seen.push([Math.round(mediaTime * 1000), Date.now() - performance.now() + expectedDisplayTime]);
      video.requestVideoFrameCallback(note);
    });
    setTimeout(() => resolve(seen), ${SAMPLE_MS});
  })`);
}

/** Two players, started apart: how far apart in time they show each video frame. */
export async function measureSync(browser: Browser): Promise<void> {
  const shop = makeShop({ 'vision4k.json': shopSettings({}, { sync: true }) });
  const screens = [];
  for (let count = 0; count < 2; count++) {
    const player = await serve(shop);
    const page = await browser.newPage({ viewport: { width: 960, height: 540 } });
    await page.goto(player.url);
    await firstFrame(page);
    screens.push({ player, page });
  }
  await setTimeout(SETTLE_MS);
  const [one = [], other = []] = await Promise.all(screens.map(({ page }) => presentations(page)));
  await Promise.all(screens.flatMap(({ player, page }) => [page.close(), player.stop()]));

  const apartMs = one.flatMap(([mediaMs, atMs]) =>
    other
      .filter((twin) => twin[0] === mediaMs && Math.abs(twin[1] - atMs) < 2000)
      .map((twin) => Math.abs(twin[1] - atMs)),
  );
  const worstMs = Math.max(...apartMs);
  const measured = `${median(apartMs).toFixed(0)} ms, at worst ${worstMs.toFixed(0)}, over ${apartMs.length} frames`;
  printFigure('The same video frame on two players', measured, 'within 40 ms', worstMs <= 40);

  const loopGapsMs = one.flatMap(([mediaMs, atMs], index) => {
    const before = one[index - 1];
    return before && before[0] > mediaMs ? (atMs - before[1]).toFixed(0) : [];
  });
  console.log(`      From a 30 fps clip's last frame to its first: ${loopGapsMs.join(', ')} ms`);
}
