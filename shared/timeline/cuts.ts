import { planOf } from './plan.ts';
import { positionAt } from './schedule.ts';
import type { CompiledState, Part } from './state.ts';
import { entryOf, timesOf } from './timed.ts';

/** The times at which something may need loading or drawing anew, as opposed to moving. */
function cutsOf(parts: readonly Part[]): number[] {
  return timesOf(
    parts.flatMap(
      ({ contents, playback = [], tracks: { anchor, dimensions, opacity, ...others } }) => [
        ...contents,
        ...playback,
        ...Object.values(others).flat(),
      ],
    ),
  );
}

/** The first cut after a list time, for the stage to prepare; Infinity when there is none. */
export function nextCutMs(state: CompiledState, timeMs: number): number {
  const { schedule } = planOf(state);
  const { turn, sequenceTimeMs, isHeld } = positionAt(schedule, timeMs);
  if (isHeld) return Infinity;
  const { parts, lengthMs } = entryOf(schedule.turns, turn).sequence;
  const cutMs = cutsOf(parts).find((atMs) => atMs > sequenceTimeMs) ?? Infinity;
  return Math.round(timeMs - sequenceTimeMs) + Math.min(cutMs, lengthMs);
}
