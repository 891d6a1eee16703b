import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { serving, vision4k } from '../support/cli.ts';
import { servePlayer } from '../support/player.ts';
import { makeShop } from '../support/shop.ts';

/** Sends the path and headers exactly as written, which fetch would tidy. */
async function ask(url, path, headers = {}, method = 'GET') {
  const { hostname, port } = new URL(url);
  const [response] = await once(
    request({ hostname, port, path, headers, method }).end(),
    'response',
  );
  response.resume();
  return response;
}

function socketOutcome(url, headers) {
  const socket = new WebSocket(`ws://${new URL(url).host}/api/socket`, { headers });
  return new Promise((resolve) => {
    socket.on('open', () => {
      for (const text of ['not JSON', '{"type":"health"}', '{"type":"hello"}']) socket.send(text);
    });
    socket.on('message', (data) => {
      const { type } = JSON.parse(String(data));
      if (type === 'programme') resolve(type);
    });
    socket.on('error', ({ message }) => resolve(message));
  }).finally(() => socket.terminate());
}

describe('the web host', () => {
  test('listens on loopback, and answers only its own name and origin', async () => {
    const { url } = await servePlayer(makeShop());
    const { origin, hostname, port } = new URL(url);
    const statusWith = async (headers) => (await ask(url, '/api/status', headers)).statusCode;
    expect(hostname).toBe('127.0.0.1');
    expect(await statusWith({ Origin: origin })).toBe(200);
    expect(await statusWith({ Host: `localhost:${port}` })).toBe(200);
    expect(await statusWith({ Host: `shop.example:${port}` })).toBe(403);
    expect(await statusWith({ Host: '127.0.0.1.shop.example' })).toBe(403);
    expect(await statusWith({ Origin: 'http://shop.example' })).toBe(403);
    expect(await statusWith({ Origin: 'null' })).toBe(403);
    expect(await socketOutcome(url, { Origin: origin })).toBe('programme');
    expect(await socketOutcome(url, { Origin: 'http://shop.example' })).toContain('403');
  });

  test('serves its page under a strict policy, and no other file', async () => {
    const { url } = await servePlayer(makeShop());
    const page = await ask(url, '/');
    expect(page.statusCode).toBe(200);
    expect(page.headers['content-security-policy']).toMatch(
      /^default-src 'none'; script-src 'self';/,
    );
    expect(page.headers['content-security-policy']).not.toContain('unsafe');
    for (const path of [
      '/vision4k.json',
      '/media/products.csv',
      '/media/../products.csv',
      '/screen/../../node/cli.js',
      '/screen/..%2F..%2Fnode%2Fcli.js',
      '/screen/..%5C..%5Cnode%5Ccli.js',
      '/preview/',
    ]) {
      expect([path, (await ask(url, path)).statusCode]).toEqual([path, 404]);
    }
    expect((await ask(url, '/api/status', {}, 'POST')).statusCode).toBe(404);
  });

  test('with a token, takes it from the address, a cookie or a header, and never prints it', async () => {
    const { url, output } = await servePlayer(makeShop(), {
      env: { VISION4K_TOKEN: 'open-sesame' },
    });
    const [cookie] = (await ask(url, '/?token=open-sesame')).headers['set-cookie'];
    const statusWith = async (headers) => (await ask(url, '/api/status', headers)).statusCode;
    expect(cookie).toMatch(/HttpOnly; SameSite=Strict/);
    expect(await statusWith({ Cookie: cookie.split(';')[0] })).toBe(200);
    expect(await statusWith({ Authorization: 'Bearer open-sesame' })).toBe(200);
    expect(await statusWith({ Authorization: 'Bearer open' })).toBe(401);
    expect(await statusWith({})).toBe(401);
    expect(await socketOutcome(url, {})).toContain('401');
    expect(output.stdout + output.stderr).not.toContain('open-sesame');
  });

  test('a port in use is exit code 1, with the remedy', async () => {
    const { url } = await servePlayer(makeShop());
    const second = await vision4k(['serve', makeShop(), '--port', new URL(url).port]);
    expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('another --port') });
  });

  test('one data folder has one player, and a killed one leaves no lock', async () => {
    const shop = makeShop();
    const first = await servePlayer(shop);
    const second = await vision4k(['serve', shop, '--data-dir', first.dataDir]);
    expect(second).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('player/already-running'),
    });
    await first.stop('SIGKILL');
    expect(await (await servePlayer(shop, { dataDir: first.dataDir })).price()).toBe('19.95');
  });

  test.runIf(process.platform === 'linux')(
    'play with no display serves, says so, and exits 0 on SIGTERM',
    async () => {
      const env = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined };
      const player = await serving(['play', makeShop(), '--port', '0'], { env });
      expect((await fetch(player.url)).status).toBe(200);
      expect(await player.stop()).toBe(0);
      expect(player.output.stderr).toContain('There is no display here');
    },
  );
});
