export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** Prints one measurement beside its target. */
export function printFigure(work: string, measured: string, target: string, met: boolean): void {
  console.log(`${met ? 'met ' : 'MISS'}  ${work}: ${measured} (target: ${target})`);
}
