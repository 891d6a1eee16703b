import type { Length, Pair } from '../design/value-kinds.ts';
import { EASINGS } from './easing.ts';
import type { Color } from './frame.ts';
import type { Stop } from './state.ts';
import { indexAt } from './timed.ts';

/** `share` leaves 0 to 1 when an easing overshoots. */
type Mix<T> = (from: T, to: T, share: number) => T;

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function mixNumbers(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

function mixLengths(from: Length, to: Length, share: number): Length {
  return {
    percent: mixNumbers(from.percent, to.percent, share),
    px: mixNumbers(from.px, to.px, share),
  };
}

export function mixPairs(from: Pair, to: Pair, share: number): Pair {
  return [mixLengths(from[0], to[0], share), mixLengths(from[1], to[1], share)];
}

function mixChannels(from: number, to: number, share: number): number {
  return clamp(Math.round(mixNumbers(from, to, share)), 0, 255);
}

export function mixColors(from: Color, to: Color, share: number): Color {
  return {
    a: mixChannels(from.a, to.a, share),
    r: mixChannels(from.r, to.r, share),
    g: mixChannels(from.g, to.g, share),
    b: mixChannels(from.b, to.b, share),
  };
}

/** A moving property's value at `timeMs`, starting from `initial`. */
export function movedAt<T>(
  stops: readonly Stop<T>[] | undefined,
  timeMs: number,
  initial: T,
  mix: Mix<T>,
): T {
  if (stops === undefined) return initial;
  const index = indexAt(stops, timeMs);
  const reached = index < 0 ? initial : (stops[index]?.value ?? initial);
  const next = stops[index + 1];
  if (next === undefined || timeMs <= next.fromMs) return reached;
  const elapsed = (timeMs - next.fromMs) / (next.atMs - next.fromMs);
  return mix(reached, next.value, EASINGS[next.easing](elapsed));
}
