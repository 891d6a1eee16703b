// How long the Chromium host takes to have content back after each fault. Linux only.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { FAULTS, type Kiosk, processesOf, startKiosk } from '../e2e/faults/kiosk.ts';
import { makeShop } from '../e2e/support/shop.ts';
import { type DevTools, openDevTools } from './devtools.ts';
import { median, printFigure } from './figures.ts';

const TRIALS = 3;
const TARGET_MS = 5000;
const LOOK_EVERY_MS = 25;
const GIVE_UP_MS = 60_000;
const WHOLE_FRAME =
  "document.documentElement.dataset.revision && vision4kScreen.shown().price === '19.95'";

interface Fault {
  readonly args?: string[];
  /** Causes the fault, and resolves when content is back. */
  suffer(kiosk: Kiosk, page: DevTools): Promise<void>;
}

async function until(holds: () => Promise<unknown>): Promise<void> {
  const deadlineMs = performance.now() + GIVE_UP_MS;
  while (!(await holds())) {
    if (performance.now() > deadlineMs) throw new Error('Content did not come back.');
    await delay(LOOK_EVERY_MS);
  }
}

/** After such a fault the page connects anew, in the same browser or another. */
function inProcess(cause: (kiosk: Kiosk) => unknown): Fault {
  return {
    async suffer(kiosk) {
      const before = await kiosk.drawnAfter(0);
      cause(kiosk);
      await until(async () => ((await kiosk.ownScreen())?.id ?? 0) > before);
      const page = await openDevTools(kiosk.profileDir);
      await until(() => page.evaluate(WHOLE_FRAME));
    },
  };
}

function inPage(cause: string, isMended: string): Fault {
  return {
    async suffer(_kiosk, page) {
      await page.evaluate(cause);
      await until(() => page.evaluate(`${WHOLE_FRAME} && ${isMended}`));
    },
  };
}

const ALL_FAULTS: Record<string, Fault> = {
  ...Object.fromEntries(Object.entries(FAULTS).map(([name, cause]) => [name, inProcess(cause)])),
  'a dropped connection': inProcess((kiosk) => {
    for (const pid of processesOf(kiosk.browser().pid, 'network')) process.kill(pid, 'SIGKILL');
  }),
  'a stalled video': inPage(
    "const stuck = document.querySelector('video[src]'); stuck.pause(); stuck.play = async () => {};",
    "[...document.querySelectorAll('video[src]')].some((each) => !each.paused && each.readyState > 2)",
  ),
  'a lost WebGL context': {
    args: ['--renderer', 'webgl'],
    ...inPage(
      `const lost = document.querySelector('canvas'), { draws } = vision4kScreen.counts();
      lost.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();`,
      '!lost.isConnected && vision4kScreen.counts().draws > draws',
    ),
  },
};

/** When the log first spoke after `sinceMs`. A dropped connection is not logged. */
function noticedAtMs({ dataDir }: Kiosk, sinceMs: number): number {
  const lines = readFileSync(join(dataDir, 'logs', 'player.log'), 'utf8')
    .trim()
    .split('\n');
  const times = lines.map((line) => Date.parse(JSON.parse(line).time));
  return times.find((atMs) => atMs >= sinceMs) ?? sinceMs;
}

/** Each trial has a player of its own, so that none meets the back-off against crash loops. */
async function trial({ args, suffer }: Fault): Promise<{ faultMs: number; noticeMs: number }> {
  const kiosk = await startKiosk(makeShop(), { args, display: [1920, 1080] });
  try {
    await kiosk.drawnAfter(0);
    const page = await openDevTools(kiosk.profileDir);
    await until(() => page.evaluate(WHOLE_FRAME));
    const faultAtMs = Date.now();
    await suffer(kiosk, page);
    const backAtMs = Date.now();
    return { faultMs: backAtMs - faultAtMs, noticeMs: backAtMs - noticedAtMs(kiosk, faultAtMs) };
  } finally {
    await kiosk.stop();
  }
}

const wanted = process.argv[2] ?? '';
for (const [name, fault] of Object.entries(process.platform === 'linux' ? ALL_FAULTS : {})) {
  if (!name.includes(wanted)) continue;
  const trials = [];
  for (let count = 0; count < TRIALS; count++) trials.push(await trial(fault));
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;
  const [fromFault, fromNotice] = [trials.map((t) => t.faultMs), trials.map((t) => t.noticeMs)];
  const worstMs = Math.max(...fromNotice);
  const measured = `${seconds(median(fromFault))} from the fault, ${seconds(median(fromNotice))} from noticing (worst ${seconds(worstMs)})`;
  printFigure(name, measured, '5 s from noticing', worstMs < TARGET_MS);
}
