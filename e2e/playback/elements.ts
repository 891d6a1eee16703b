// Pieces of design for the playback tests.
import { setTimeout } from 'node:timers/promises';
import { fixture } from '../fixtures/media.ts';

export const PAPER = '<Element id="paper" type="canvas" background="#287878" z-index="-1"/>';

export function video(id: string, file: string, more = ''): string {
  return `<Element id="${id}" type="video" valuetype="static" fit="stretch" value="${file}" ${more}/>`;
}

/** An element that shows a field of the first product. */
export function bound(type: string, field: string, more = ''): string {
  const source = `valuetype="variable" slot="PRODUCT_1" value="[${field}]"`;
  return `<Element id="${field.toLowerCase()}" type="${type}" ${source} fit="stretch" ${more}/>`;
}

export const PRICE = bound('text', 'PRICE', 'fontsize="150px" fontcolor="#FFFFFF" z-index="5"');

export function key(startMs: number, element: string, actions = ''): string {
  return `<Key start="${startMs}" element="${element}">${actions}</Key>`;
}

export function loop(lengthMs: number, keys = ''): string {
  return `<Sequence looping="true" length="${lengthMs}">${keys}</Sequence>`;
}

/** A fixture that takes several frames to arrive. */
export function slowly(name: string): () => Promise<Buffer> {
  return () => setTimeout(150, fixture(name));
}

export function never(): Promise<undefined> {
  return new Promise(() => undefined);
}
