import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { installedPath } from '../../main/installation.ts';
import { makeFolder } from '../support/project.ts';

/** Runs the built main bundle that package.json names, against the fake Electron. */
export async function startApp(args: string[], env: Record<string, string> = {}) {
  const { main } = JSON.parse(readFileSync(installedPath('package.json'), 'utf8'));
  const child = fork(installedPath(main), args, {
    execArgv: ['--import', new URL('as-electron.mjs', import.meta.url).href],
    env: { ...process.env, XDG_STATE_HOME: makeFolder(), ...env },
    silent: true,
  });
  const exited = once(child, 'exit').then(([code]) => code);
  onTestFinished(() => void child.kill('SIGKILL'));

  /** Runs a function inside the app's process. It cannot close over anything. */
  async function inside(act) {
    child.send(String(act));
    const [{ result }] = await once(child, 'message');
    return result;
  }
  const until = (act) => expect.poll(() => inside(act), { timeout: 30_000 });

  await until(({ windows }) => windows.length).toBe(1);
  return { child, exited, inside, until };
}
