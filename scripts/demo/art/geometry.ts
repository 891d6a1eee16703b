export type Point = readonly [x: number, y: number];

export const TURN = 2 * Math.PI;

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function polar(radius: number, angle: number): Point {
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

/** A path of straight pieces. */
export function through(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`;
}

/** A closed shape around the origin, from its radius at each angle. */
export function roundShape(radiusAt: (angle: number) => number): string {
  const angles = times(240, (step) => (step / 240) * TURN);
  return `${through(angles.map((angle) => polar(radiusAt(angle), angle)))}Z`;
}

/** The same numbers from 0 to 1 on every run, so that the artwork is reproducible. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}
