import type { Easing } from '../design/design.ts';

/** Makes the back easings overshoot by a tenth of the way. */
const OVERSHOOT = 1.70158;

/** The ** operator would take a fifth of a frame's time. */
function cubed(t: number): number {
  return t * t * t;
}

function backIn(t: number): number {
  return t * t * ((OVERSHOOT + 1) * t - OVERSHOOT);
}

/** A fall and three rebounds, each half as long and so a quarter as high as the last. */
function bounce(t: number): number {
  const time = t * 2.75;
  if (time < 1) return time ** 2;
  const [peak, halfWidth] = time < 2 ? [1.5, 0.5] : time < 2.5 ? [2.25, 0.25] : [2.625, 0.125];
  return 1 - halfWidth ** 2 + (time - peak) ** 2;
}

/** From the share of the time that has passed to the share of the way. */
export const EASINGS: Readonly<Record<Easing, (t: number) => number>> = {
  linear: (t) => t,
  'ease-in': cubed,
  'ease-out': (t) => 1 - cubed(1 - t),
  'ease-in-out': (t) => (t < 0.5 ? 4 * cubed(t) : 1 - 4 * cubed(1 - t)),
  'back-in': backIn,
  'back-out': (t) => 1 - backIn(1 - t),
  bounce,
  step: Math.floor,
};
