// A bare line to the kiosk's page. Playwright would record its traffic in the memory being measured.
import { on, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { WebSocket } from 'ws';

export interface DevTools {
  /** One call at a time. Throws once the page has gone. */
  call<Result>(method: string, params?: object): Promise<Result>;
  evaluate<Result>(expression: string): Promise<Result>;
}

export async function openDevTools(profileDir: string): Promise<DevTools> {
  const [port] = readFileSync(join(profileDir, 'DevToolsActivePort'), 'utf8').split('\n');
  const listing = await fetch(`http://127.0.0.1:${port}/json`);
  const targets = (await listing.json()) as { url: string; webSocketDebuggerUrl: string }[];
  const page = targets.find(({ url }) => url.startsWith('http://127.0.0.1'));
  const socket = new WebSocket(page?.webSocketDebuggerUrl ?? '');
  await once(socket, 'open');
  let lastId = 0;

  async function call<Result>(method: string, params: object = {}): Promise<Result> {
    const id = ++lastId;
    if (socket.readyState === WebSocket.OPEN) {
      socket.send(JSON.stringify({ id, method, params }));
      for await (const [data] of on(socket, 'message', { close: ['close'] })) {
        const answer = JSON.parse(String(data));
        if (answer.id === id && answer.error) throw new Error(answer.error.message);
        if (answer.id === id) return answer.result;
      }
    }
    throw new Error('The page has gone: the player restarted its window.');
  }

  return {
    call,
    async evaluate<Result>(expression: string) {
      const params = { expression, returnByValue: true };
      return (await call<{ result: { value: Result } }>('Runtime.evaluate', params)).result.value;
    },
  };
}
