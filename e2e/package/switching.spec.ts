import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { startOrigin } from '../../main/media/testing/origin.ts';
import { CLIP_COLOURS, fixture, type Rgb } from '../fixtures/media.ts';
import { expect, test } from '../support/screen.ts';
import { makeShop, SHOP_DESIGN } from '../support/shop.ts';
import { makeKeys, pack } from './publish.ts';

test.use({ viewport: { width: 320, height: 180 } });

const PALETTE: Record<string, readonly Rgb[]> = {
  'first video': CLIP_COLOURS['clock-4s.mp4'],
  'second video': CLIP_COLOURS['clock-2s.mp4'],
  pink: [[255, 170, 170]],
  lime: [[170, 255, 170]],
};

function nameAt(frame: PNG, across: number, down: number): string {
  const at = 4 * (Math.floor(frame.height * down) * frame.width + Math.floor(frame.width * across));
  const pixel = [...frame.data.subarray(at, at + 3)];
  const isNear = (colour: Rgb): boolean =>
    colour.every((level, channel) => Math.abs(level - (pixel[channel] ?? 0)) < 30);
  return Object.keys(PALETTE).find((name) => PALETTE[name]?.some(isNear)) ?? `rgb(${pixel})`;
}

/** Each different picture that the browser presents, as the price's box and the video behind it. */
async function watchPictures(page: Page): Promise<string[]> {
  const pictures: string[] = [];
  const session = await page.context().newCDPSession(page);
  session.on('Page.screencastFrame', ({ data, sessionId }) => {
    void session.send('Page.screencastFrameAck', { sessionId }).catch(() => undefined);
    const frame = PNG.sync.read(Buffer.from(data, 'base64'));
    const picture = `${nameAt(frame, 0.49, 0.02)} on ${nameAt(frame, 0.5, 0.7)}`;
    if (picture !== pictures.at(-1)) pictures.push(picture);
  });
  await session.send('Page.startScreencast', { format: 'png' });
  return pictures;
}

/** Lists whatever disturbs a video. Its handle dies if the page reloads. */
function watchVideos(page: Page) {
  return page.evaluateHandle(() => {
    const disturbances: string[] = [];
    let lastS = 0;
    for (const type of ['loadstart', 'emptied', 'pause', 'seeking', 'timeupdate']) {
      const note = ({ target }: Event): void => {
        const { currentTime } = target as HTMLVideoElement;
        if (type === 'timeupdate') lastS = currentTime;
        else if (type !== 'seeking') disturbances.push(type);
        // Looping is a seek too, but from the end.
        else if (currentTime < 0.3 && lastS > 0.5 && lastS < 2.5) disturbances.push('rewound');
      };
      document.addEventListener(type, note, true);
    }
    return disturbances;
  });
}

test('new packages take over with no reload and no gap, and an unchanged video plays on', async ({
  play,
}) => {
  const { sign, trust } = await makeKeys();
  const [pink, lime] = ['#FFAAAA', '#AAFFAA'].map((colour) =>
    SHOP_DESIGN.replace('#FFFFFF', colour),
  );
  const [first, restyled, refilmed] = await Promise.all([
    pack(makeShop({ 'design.xml': pink }), sign),
    pack(makeShop({ 'design.xml': lime }), sign),
    pack(makeShop({ 'design.xml': pink, 'clip.mp4': fixture('clock-2s.mp4') }), sign),
  ]);
  const origin = await startOrigin({ 'shop.v4k': first.bytes() });
  try {
    const page = await play(origin.url('shop.v4k'), [...trust, '--package-poll', '1']);
    await page.waitForFunction(() =>
      [...document.querySelectorAll('video')].some((video) => video.currentTime > 0.6),
    );
    const disturbances = await watchVideos(page);
    const pictures = await watchPictures(page);
    await expect.poll(() => pictures).toEqual(['pink on first video']);

    origin.files.set('shop.v4k', restyled.bytes());
    await expect.poll(() => pictures.at(-1)).toBe('lime on first video');
    expect(await disturbances.jsonValue()).toEqual([]);

    origin.files.set('shop.v4k', refilmed.bytes());
    await expect.poll(() => pictures.at(-1)).toBe('pink on second video');
    expect(await disturbances.jsonValue()).toContain('loadstart');
    expect(pictures).toEqual([
      'pink on first video',
      'lime on first video',
      'pink on second video',
    ]);
  } finally {
    await origin.close();
  }
});
