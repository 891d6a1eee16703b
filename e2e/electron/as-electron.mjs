// Preloaded into Node, so that the built app finds itself in (a fake) Electron.
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

const fake = new URL('fake-electron.mjs', import.meta.url).href;
const hooks = `export const resolve = (name, context, next) =>
  next(name === 'electron' ? ${JSON.stringify(fake)} : name, context);`;

if (isMainThread) {
  register(`data:text/javascript,${encodeURIComponent(hooks)}`);
  Object.defineProperty(process.versions, 'electron', { value: '45.0.0' });
}
