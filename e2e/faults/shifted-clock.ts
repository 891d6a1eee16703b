import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, writeFiles } from '../support/project.ts';

export const DAY_MS = 86_400_000;

/** A player started with `env` has a wall clock that a test can set. */
export function shiftedClock() {
  const dir = makeFolder({ shift: '0' });
  const preload = new URL('shifted-clock.mjs', import.meta.url);
  return {
    env: { NODE_OPTIONS: `--import=${preload}`, CLOCK_SHIFT_FILE: join(dir, 'shift') },
    shiftDays(days: number): void {
      writeFiles(dir, { next: String(days * DAY_MS) });
      renameSync(join(dir, 'next'), join(dir, 'shift'));
    },
  };
}
