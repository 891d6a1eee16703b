import type { Frame, Size } from './frame.ts';
import { frameAt } from './frame-at.ts';
import { planOf } from './plan.ts';
import { positionAt } from './schedule.ts';
import type { CompiledState, Part } from './state.ts';
import { entryOf, timesOf } from './timed.ts';

/** A very short loop would otherwise give a frame for each of its many rounds. */
const MAX_CUTS = 8;

export interface UpcomingFrame {
  /** List time. */
  readonly timeMs: number;
  readonly frame: Frame;
}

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

function nextCutMs(state: CompiledState, timeMs: number): number {
  const { schedule } = planOf(state);
  const { turn, sequenceTimeMs, isHeld } = positionAt(schedule, timeMs);
  if (isHeld) return Infinity;
  const { parts, lengthMs } = entryOf(schedule.turns, turn).sequence;
  const cutMs = cutsOf(parts).find((atMs) => atMs > sequenceTimeMs) ?? Infinity;
  return Math.round(timeMs - sequenceTimeMs) + Math.min(cutMs, lengthMs);
}

/** The frames at the next few cuts within `horizonMs`, so that the stage can prepare them. */
export function upcomingFrames(
  state: CompiledState,
  timeMs: number,
  horizonMs: number,
  size?: Size,
): UpcomingFrame[] {
  const frames: UpcomingFrame[] = [];
  let cutMs = nextCutMs(state, Math.max(0, timeMs));
  while (Number.isFinite(cutMs) && cutMs <= timeMs + horizonMs && frames.length < MAX_CUTS) {
    frames.push({ timeMs: cutMs, frame: frameAt(state, cutMs, size) });
    cutMs = nextCutMs(state, cutMs);
  }
  return frames;
}
