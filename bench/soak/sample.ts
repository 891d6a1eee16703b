// What the player and its browser hold at one moment.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type Kiosk, processesOf } from '../../e2e/faults/kiosk.ts';
import type { StageCounts } from '../../shared/stage-view.ts';
import type { DevTools } from '../devtools.ts';

export interface Sample {
  readonly megabytes: Readonly<Record<string, number>>;
  readonly counts: Readonly<Record<string, number>>;
}

function residentMb(pids: readonly number[]): number {
  const kibOf = (pid: number): number =>
    Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
  return (pids.reduce((sum, pid) => sum + kibOf(pid), 0) * 1024) / 1e6;
}

async function askProbe({ child }: Kiosk): Promise<{ heapBytes: number; listeners: number }> {
  child.kill('SIGUSR2');
  return JSON.parse((await once(child.stdout, 'data'))[0]);
}

export async function takeSample(kiosk: Kiosk, page: DevTools): Promise<Sample> {
  await page.call('HeapProfiler.collectGarbage');
  const heap = await page.call<{ usedSize: number }>('Runtime.getHeapUsage');
  const dom = await page.call<{ nodes: number; jsEventListeners: number }>('Memory.getDOMCounters');
  const stage = await page.evaluate<StageCounts>('vision4kScreen.counts()');
  const main = await askProbe(kiosk);
  const browserPid = kiosk.browser().pid;
  // The browser's spare and internal renderers are smaller, and would water the page's growth down.
  const pageMb = Math.max(...processesOf(browserPid, 'renderer').map((pid) => residentMb([pid])));
  return {
    megabytes: {
      'main, heap': main.heapBytes / 1e6,
      'page, heap': heap.usedSize / 1e6,
      'main, resident': residentMb([kiosk.child.pid ?? 0]),
      'page, resident': pageMb,
      'rest of the browser, resident': residentMb(processesOf(browserPid)) - pageMb,
    },
    counts: {
      textures: stage.textures,
      'video elements': stage.videoElements,
      'page, listeners': dom.jsEventListeners,
      'main, listeners': main.listeners,
    },
  };
}
