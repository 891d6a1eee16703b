// The picture stays true when the display changes, the GPU fails, or things have moved.
import type { Page } from '@playwright/test';
import type { StageGlobals } from '../../shared/stage-view.ts';
import { compare } from '../visual/compare.ts';
import { bound, key, loop, PAPER, PRICE } from './elements.ts';
import { design, expect, test } from './scripted-main.ts';
import { countsOn } from './watch.ts';

const PRODUCTS = { 1: { PRICE: '9,95', PICTURE: 'quarters.svg', EAN: '4006381333931' } };
const SHOP = design(
  PAPER + PRICE + bound('barcode_ean13', 'EAN', 'anchor="0,50%" dimensions="100%,50%"'),
  '',
  PRODUCTS,
);

async function expectPicture(take: () => Promise<Buffer>, expected: Buffer): Promise<void> {
  await expect.poll(async () => compare(await take(), expected, 'exact').differing).toBe(0);
}

function rendererOn(page: Page): Promise<string | undefined> {
  return page.evaluate(() => (globalThis as unknown as StageGlobals).vision4kScreen.renderer());
}

test('after a lost WebGL context the picture is back, and after three it is canvas', async ({
  main,
  page,
}) => {
  await main.play([main.showing(SHOP)], { renderer: 'webgl' });
  const before = await page.screenshot();

  for (const renderer of ['webgl', 'webgl', 'canvas']) {
    const canvas = await page.locator('canvas').elementHandle();
    await canvas?.evaluate((lost: HTMLCanvasElement) =>
      lost.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext(),
    );
    await expect.poll(() => canvas?.evaluate((lost) => lost.isConnected)).toBe(false);
    await expect.poll(async () => compare(await page.screenshot(), before).differing).toBe(0);
    expect(await rendererOn(page)).toBe(renderer);
  }
  await expect
    .poll(() => main.problems.map(({ code }) => code))
    .toEqual(['screen/context-lost', 'screen/no-webgl']);
});

test('it follows the display’s size and pixel ratio, and draws in device pixels', async ({
  main,
  page,
}) => {
  await page.setViewportSize({ width: 600, height: 300 });
  await main.play([main.showing(SHOP)]);
  const atRatioOne = await page.screenshot();

  const session = await page.context().newCDPSession(page);
  const take = async (): Promise<Buffer> =>
    Buffer.from((await session.send('Page.captureScreenshot')).data, 'base64');
  const display = (width: number, deviceScaleFactor: number) =>
    session.send('Emulation.setDeviceMetricsOverride', {
      ...{ width, height: width / 2, deviceScaleFactor, mobile: false },
    });
  await display(400, 1.5);
  await expectPicture(take, atRatioOne);
  await display(300, 1);
  await expect(page.locator('canvas')).toHaveAttribute('width', '300');
  // Only the ratio changes, which resizes nothing in the page.
  await display(300, 2);
  await expectPicture(take, atRatioOne);
});

for (const renderer of ['canvas', 'webgl'] as const) {
  test(`${renderer}: playing to a time leaves the very pixels of starting there`, async ({
    main,
    page,
  }) => {
    const elements = `${PAPER + PRICE + bound('image', 'PICTURE', 'dimensions="50,50"')}
      <Element id="box" type="canvas" background="#80C82828" dimensions="200,100" cornerradius="30"/>`;
    const keys =
      ['price', 'picture', 'box'].map((id) => key(0, id)).join('') +
      key(700, 'price', '<FontSize>333px</FontSize><Anchor>33,21</Anchor>') +
      key(900, 'picture', '<Dimensions>777,333</Dimensions><Anchor>201,99</Anchor>') +
      key(500, 'box', '<Anchor>700,380</Anchor><Background>#2828C8</Background>');
    const state = design(elements, loop(600_000, keys), PRODUCTS);
    await main.play([main.showing(state, main.now() - 5000)], { renderer });
    const atRest = await page.screenshot();

    await main.play([{ ...main.showing(state), originMs: main.now() + 600_000 }], { renderer });
    expect(compare(await page.screenshot(), atRest).differing).toBeGreaterThan(1000);
    await main.play([main.showing(state)], { renderer });
    await expect.poll(async () => (await countsOn(page)).draws).toBeGreaterThan(2);
    await expectPicture(() => page.screenshot(), atRest);
  });
}
