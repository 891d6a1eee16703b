// `npm run soak [-- SCALE]`: plays a frantic project on the Chromium host, and fails if anything grows.
import { setTimeout as delay } from 'node:timers/promises';
import { type Kiosk, startKiosk } from '../../e2e/faults/kiosk.ts';
import { type DevTools, openDevTools } from '../devtools.ts';
import { median, printFigure } from '../figures.ts';
import { type Sample, takeSample } from './sample.ts';
import { openShop, type SoakShop } from './shop.ts';

const SCALE = Number(process.argv[2] ?? 1);
const GOAL = { sequences: 10_000 * SCALE, updates: 1000 * SCALE };
/** The run is sampled at this many even steps, the first `WARM_UP` of which are not judged. */
const SAMPLES = 30;
const WARM_UP = 10;
/** The first and the last this many judged samples are compared. */
const COMPARED = 5;
const MOST_GROWTH_PERCENT = 5;
const STUCK_MS = 120_000;

/** Runs in the page, and counts only what was on screen at an animation frame. */
const COUNTER = `{
  const last = {};
  window.seen = { sequences: 0, updates: 0, clips: 0, pictures: 0, barcodes: 0 };
  const look = () => {
    const { version, clip, picture, bars } = vision4kScreen.shown();
    const sequences = vision4kScreen.frame()?.sequence;
    const now = { sequences, updates: version, clips: clip, pictures: picture, barcodes: bars };
    for (const name in now) {
      if (now[name] === undefined || now[name] === last[name]) continue;
      if (name in last) seen[name]++;
      last[name] = now[name];
    }
    requestAnimationFrame(look);
  };
  look();
}`;

type Seen = Record<'sequences' | 'updates' | 'clips' | 'pictures' | 'barcodes', number>;

async function playUntil(page: DevTools, part: number): Promise<Seen> {
  const deadlineMs = performance.now() + STUCK_MS * Math.max(1, SCALE);
  while (performance.now() < deadlineMs) {
    const seen = await page.evaluate<Seen>('seen');
    if (seen.sequences >= part * GOAL.sequences && seen.updates >= part * GOAL.updates) return seen;
    await delay(500);
  }
  throw new Error('The screen has stopped changing.');
}

/** Prints each figure, and says whether all are within bounds. */
function judge(samples: readonly Sample[]): boolean {
  const [first, last] = [samples.slice(0, COMPARED), samples.slice(-COMPARED)];
  const valuesIn = (some: Sample[], kind: keyof Sample, name: string): number[] =>
    some.map((sample) => sample[kind][name] ?? NaN);
  const range = (values: number[]): string => `${Math.min(...values)}–${Math.max(...values)}`;

  const memory = Object.keys(samples[0]?.megabytes ?? {}).map((name) => {
    const before = median(valuesIn(first, 'megabytes', name));
    const after = median(valuesIn(last, 'megabytes', name));
    const percent = 100 * (after / before - 1);
    const measured = `${before.toFixed(2)} MB, then ${after.toFixed(2)} MB, ${percent.toFixed(1)}%`;
    return [
      name,
      measured,
      `under ${MOST_GROWTH_PERCENT}%`,
      percent < MOST_GROWTH_PERCENT,
    ] as const;
  });
  // A count varies with the moment in the loop, so it must end within the range that it began in.
  const counts = Object.keys(samples[0]?.counts ?? {}).map((name) => {
    const [before, after] = [valuesIn(first, 'counts', name), valuesIn(last, 'counts', name)];
    const isFlat = median(after) <= Math.max(...before);
    return [name, `${range(before)}, then ${range(after)}`, 'flat', isFlat] as const;
  });
  for (const [name, measured, target, isMet] of [...memory, ...counts]) {
    printFigure(name, measured, target, isMet);
  }
  return [...memory, ...counts].every(([, , , isMet]) => isMet);
}

async function soak(shop: SoakShop, kiosk: Kiosk): Promise<boolean> {
  await kiosk.drawnAfter(0);
  const page = await openDevTools(kiosk.profileDir);
  await page.evaluate(COUNTER);
  const samples: Sample[] = [];
  for (let step = 1; step <= SAMPLES; step++) {
    const { sequences, updates } = await playUntil(page, step / SAMPLES);
    const sample = await shop.whileHeld(() => takeSample(kiosk, page));
    const megabytes = Object.values(sample.megabytes).map((each) => each.toFixed(2));
    const held = `MB ${megabytes.join(' ')}; counts ${Object.values(sample.counts).join(' ')}`;
    console.error(
      `${Math.round(process.uptime())} s, ${sequences} and ${updates} changes: ${held}`,
    );
    samples.push(sample);
  }

  const seen = await playUntil(page, 1);
  const changes = Object.entries(seen).map(([name, count]) => `${count} ${name}`);
  console.log(`Changes on screen in ${Math.round(process.uptime())} s: ${changes.join(', ')}`);
  return judge(samples.slice(WARM_UP)) && Object.values(seen).every((count) => count > 0);
}

if (process.platform !== 'linux' || !(SCALE > 0)) {
  console.error('The soak test needs Linux. Its one argument multiplies its length.');
  process.exit(2);
}
const shop = await openShop();
const probe = new URL('probe.mjs', import.meta.url);
const kiosk = await startKiosk(shop.dir, { env: { NODE_OPTIONS: `--import=${probe}` } });
const isFlat = await soak(shop, kiosk).catch((thrown) =>
  console.error(thrown, kiosk.output.stderr),
);
await kiosk.stop();
process.exit(isFlat ? 0 : 1);
