import { expect, onTestFinished } from 'vitest';
import { type RunOptions, serving } from './cli.ts';
import { makeFolder } from './project.ts';
import { priceIn } from './shop.ts';

export interface ServeOptions extends RunOptions {
  dataDir?: string;
  args?: string[];
}

/** Polls until the matcher that follows holds. */
export function eventually<T>(read: () => T | Promise<T>) {
  return expect.poll(read, { timeout: 30_000 });
}

/** Runs `serve` for the length of a Vitest test. */
export async function servePlayer(project: string, options: ServeOptions = {}) {
  const { dataDir = makeFolder(), args = [] } = options;
  const running = await serving(
    ['serve', project, '--port', '0', '--data-dir', dataDir, ...args],
    options,
  );
  onTestFinished(async () => void (await running.stop('SIGKILL')));
  const get = async (path: string) => (await fetch(new URL(path, running.url))).json();
  return {
    ...running,
    dataDir,
    scene: () => get('/api/scene'),
    status: () => get('/api/status'),
    price: async () => priceIn(await get('/api/scene')),
    codes: async () => (await get('/api/status')).diagnostics.map(({ code }) => code),
  };
}
