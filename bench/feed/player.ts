import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { CLI } from '../../e2e/support/cli.ts';
import { makeFolder } from '../../e2e/support/project.ts';

const GIVE_UP_MS = 300_000;

export interface ProbedPlayer {
  /** Resolves once the player's scene has this text. */
  shows(text: string, lookEveryMs: number): Promise<void>;
  /** The stall is the longest since the last call. */
  measure(): Promise<{ peakMb: number; stallMs: number }>;
  stop(): Promise<void>;
}

/** Runs `vision4k serve` as built, with the probe in its main thread. */
export async function startPlayer(dir: string): Promise<ProbedPlayer> {
  const child = fork(CLI, ['serve', dir, '--port', '0', '--data-dir', makeFolder()], {
    execArgv: ['--import', new URL('probe.mjs', import.meta.url).href],
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
  });
  process.once('exit', () => child.kill());
  const url = await new Promise<string>((resolve, reject) => {
    child.once('exit', () => reject(new Error('The player exited.')));
    child.stdout?.on('data', (text) => {
      const printed = /http:\/\/\S+/.exec(text)?.[0];
      if (printed) resolve(printed);
    });
  });
  return {
    async shows(text, lookEveryMs) {
      const signal = AbortSignal.timeout(GIVE_UP_MS);
      while (!(await (await fetch(new URL('/api/scene', url), { signal })).text()).includes(text)) {
        await delay(lookEveryMs);
      }
    },
    async measure() {
      child.send('measure');
      return (await once(child, 'message'))[0];
    },
    async stop() {
      child.kill();
      await once(child, 'exit');
    },
  };
}
