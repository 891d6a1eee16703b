import { PING_INTERVAL_MS, SOCKET_PATH } from '../../shared/link.ts';
import type { Bridge, MainMessage, ScreenMessage } from '../../shared/protocol.ts';

declare global {
  interface Window {
    readonly vision4k?: Bridge;
  }
}

/** Sends a message, or says that main is away. */
export type Send = (message: ScreenMessage) => boolean;

export interface LinkEvents {
  /** Called on every connection, after `hello`. */
  onOpen(): void;
  onMessage(message: MainMessage): void;
}

/** A socket can die without closing, so a few missed pings count as a loss. */
const SILENCE_MS = 3 * PING_INTERVAL_MS;
/** The wait before each new attempt. The last repeats: content is back soon after main is. */
const RETRY_MS = [100, 1000, 2000];

/** Electron's bridge where there is one, else a WebSocket that reconnects for ever. */
export function openLink(events: LinkEvents): Send {
  const bridge = window.vision4k;
  if (bridge === undefined) return openSocket(events);
  bridge.listen(events.onMessage);
  bridge.send({ type: 'hello' });
  queueMicrotask(events.onOpen);
  return (message) => {
    bridge.send(message);
    return true;
  };
}

function openSocket({ onOpen, onMessage }: LinkEvents): Send {
  let socket: WebSocket | undefined;
  let failures = 0;

  const send: Send = (message) => {
    if (socket?.readyState !== WebSocket.OPEN) return false;
    socket.send(JSON.stringify(message));
    return true;
  };

  const connect = (): void => {
    const listeners = new AbortController();
    const { signal } = listeners;
    const giveUp = (): void => {
      listeners.abort();
      clearTimeout(silence);
      socket?.close();
      socket = undefined;
      setTimeout(connect, RETRY_MS[failures] ?? RETRY_MS.at(-1));
      failures += 1;
    };
    const opened = (): void => {
      send({ type: 'hello' });
      onOpen();
    };
    const received = ({ data }: MessageEvent<string>): void => {
      failures = 0;
      clearTimeout(silence);
      silence = window.setTimeout(giveUp, SILENCE_MS);
      onMessage(JSON.parse(data));
    };
    let silence = window.setTimeout(giveUp, SILENCE_MS);
    socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}${SOCKET_PATH}`);
    socket.addEventListener('open', opened, { signal });
    socket.addEventListener('message', received, { signal });
    socket.addEventListener('close', giveUp, { signal });
  };

  connect();
  return send;
}
