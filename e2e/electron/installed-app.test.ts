import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder } from '../support/project.ts';
import { makeShop } from '../support/shop.ts';
import { startApp } from './start-app.ts';

/** Starts the installed app, and gives the design it plays and the left edge of its window. */
async function played(args, env) {
  const app = await startApp(args, { installed: true, env });
  const result = await app.inside(async ({ handlers, windows }) => {
    const get = async (path) =>
      (await handlers.vision4k(new Request(`vision4k://app/api/${path}`))).json();
    await get('scene');
    return { design: (await get('status')).design, x: windows[0].options.x };
  });
  app.child.kill();
  await app.exited;
  return result;
}

test('the installed app plays the demo at first, then remembers its project and flags', async () => {
  const env = { XDG_STATE_HOME: makeFolder() };
  const shop = makeShop();
  const design = join(shop, 'design.xml');
  expect((await played([], env)).design).toMatch(/assets.demo.design\.xml$/);
  expect(await played([shop, '--display', '1'], env)).toEqual({ design, x: -1920 });
  expect(await played([], env)).toEqual({ design, x: -1920 });
  expect(await played(['--display', '0'], env)).toEqual({ design, x: 0 });
});

test.runIf(process.platform === 'linux')('it can start at login, and stop doing so', async () => {
  const env = {
    XDG_STATE_HOME: makeFolder(),
    XDG_CONFIG_HOME: makeFolder(),
    APPIMAGE: '/opt/50% "off"/v4k',
  };
  const entry = join(env.XDG_CONFIG_HOME, 'autostart/vision4k-player.desktop');
  await played([makeShop(), '--start-at-login'], env);
  await played([], env);
  expect(readFileSync(entry, 'utf8')).toContain(String.raw`Exec="/opt/50%% \\"off\\"/v4k"`);
  await played(['--no-start-at-login'], env);
  expect(existsSync(entry)).toBe(false);
});
