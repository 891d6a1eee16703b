import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

/** Forgives how Chromium's versions smooth edges, and little more: a changed digit is far over. */
export const MOST_DIFFERING_PIXELS = 30;
const COLOUR_THRESHOLD = 0.1;

export interface Comparison {
  /** Infinity when the sizes differ. */
  readonly differing: number;
  /** A PNG that marks the differences. */
  marked(): Buffer;
}

export function compare(onePng: Buffer, otherPng: Buffer, exact?: 'exact'): Comparison {
  const options = exact ? { threshold: 0, includeAA: true } : { threshold: COLOUR_THRESHOLD };
  const one = PNG.sync.read(onePng);
  const other = PNG.sync.read(otherPng);
  const { width, height } = one;
  const marks = new PNG({ width, height });
  const differing =
    width === other.width && height === other.height
      ? pixelmatch(one.data, other.data, marks.data, width, height, options)
      : Infinity;
  return { differing, marked: () => PNG.sync.write(marks) };
}
