// Loaded into the real player. On SIGUSR2 it collects garbage and prints what the process holds.
import { EventEmitter, getEventListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** Everything that was ever listened to and is still alive, and the events that were heard on it. */
const emitters = new Set();
const eventsOf = new WeakMap();

/**
 * @param {object} prototype
 * @param {string} method
 */
function track(prototype, method) {
  /** @type {ProxyHandler<Function>} */
  const noting = {
    apply(original, emitter, args) {
      if (!eventsOf.has(emitter)) {
        eventsOf.set(emitter, new Set());
        emitters.add(new WeakRef(emitter));
      }
      eventsOf.get(emitter).add(args[0]);
      return Reflect.apply(original, emitter, args);
    },
  };
  Reflect.set(prototype, method, new Proxy(Reflect.get(prototype, method), noting));
}
for (const method of ['on', 'addListener', 'prependListener'])
  track(EventEmitter.prototype, method);
track(EventTarget.prototype, 'addEventListener');

function countListeners() {
  let count = 0;
  for (const reference of emitters) {
    const emitter = reference.deref();
    if (emitter === undefined) emitters.delete(reference);
    for (const event of eventsOf.get(emitter) ?? [])
      count += getEventListeners(emitter, event).length;
  }
  return count;
}

process.on('SIGUSR2', async () => {
  collectGarbage();
  await nextTurn();
  collectGarbage();
  const listeners = countListeners();
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  console.log(JSON.stringify({ heapBytes: heapUsed + external, listeners }));
});
