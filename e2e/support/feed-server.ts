import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

type Answer = string | Uint8Array | ((response: ServerResponse) => void);

/** A loopback server whose answer a test can change: a body, or a function that misbehaves. */
export async function startFeedServer(first: Answer) {
  const state = { answer: first, requests: 0 };
  const server = createServer((_request, response) => {
    state.requests++;
    if (typeof state.answer === 'function') state.answer(response);
    else response.end(state.answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(state, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/products.csv`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  });
}
