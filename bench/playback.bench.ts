// The stage against a bare page. `npm run bench -- playback texts demo` runs only those parts.
import { type Browser, chromium } from 'playwright-core';
import { browserOptions } from '../e2e/support/browser.ts';
import { measureDrawCalls, measureScript, measureStill } from './playback/costs.ts';
import { measureDelays, measureLaunch } from './playback/delays.ts';
import { DEMO, FULL_HD, movingTexts, ROTATED_DEMO, UHD } from './playback/designs.ts';
import { compareFrameRates } from './playback/frame-rates.ts';
import { measureSync } from './playback/in-step.ts';

const SMOOTH = { video: 0.95, animation: 0.9 };
/** The sample then holds the demo's fade from one product to the next. */
const DEMO_STRETCH = { display: UHD, fromMs: 4500 };

const PARTS: Readonly<Record<string, (browser: Browser) => Promise<void>>> = {
  texts(browser) {
    const setup = { project: movingTexts(20, { over: UHD }), display: UHD, fromMs: 0 };
    return compareFrameRates(browser, '4K video under 20 moving texts', setup, SMOOTH);
  },
  demo: (browser) =>
    compareFrameRates(browser, 'The demo at 4K', { ...DEMO_STRETCH, project: DEMO }, SMOOTH),
  rotated(browser) {
    const setup = { ...DEMO_STRETCH, project: ROTATED_DEMO };
    return compareFrameRates(browser, 'The demo at 4K, turned 90°', setup, SMOOTH);
  },
  webgl(browser) {
    const project = movingTexts(20, { over: FULL_HD });
    const setup = { project, display: FULL_HD, fromMs: 0, renderer: 'webgl' } as const;
    return compareFrameRates(browser, 'WebGL forced at 1920×1080', setup, { video: 0.95 });
  },
  calls: measureDrawCalls,
  script: measureScript,
  still: measureStill,
  delays: measureDelays,
  launch: measureLaunch,
  sync: measureSync,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

const browser = await chromium.launch(await browserOptions());
console.log(`Chromium ${browser.version()}`);
try {
  for (const [name, measure] of Object.entries(PARTS)) {
    if (asked.length === 0 || asked.includes(name)) await measure(browser);
  }
} finally {
  await browser.close();
}
