import type { Position, Schedule } from './schedule.ts';
import type { CompiledSequence, Part } from './state.ts';
import { entryOf, indexAt } from './timed.ts';

/** A stretch in which something changes. A jump begins and ends at once. */
export interface Activity {
  readonly atMs: number;
  readonly untilMs: number;
}

function activityOfPart(part: Part): Activity[] {
  const jumps = [...part.contents, ...(part.playback ?? [])].map(({ atMs }) => ({
    atMs,
    untilMs: atMs,
  }));
  const stops = Object.values(part.tracks).flat();
  return [...jumps, ...stops.map(({ fromMs, atMs }) => ({ atMs: fromMs, untilMs: atMs }))];
}

/** When a sequence changes anything after its first frame: in order, and without overlaps. */
export function activityOf(sequence: CompiledSequence): Activity[] {
  const merged: Activity[] = [];
  const all = sequence.parts.flatMap(activityOfPart).filter(({ untilMs }) => untilMs > 0);
  for (const next of all.sort((a, b) => a.atMs - b.atMs)) {
    const last = merged.at(-1);
    if (last && next.atMs <= last.untilMs)
      merged[merged.length - 1] = {
        atMs: last.atMs,
        untilMs: Math.max(last.untilMs, next.untilMs),
      };
    else merged.push(next);
  }
  return merged;
}

/** Whether the turn repeats itself for ever with nothing to tell one round from the next. */
function loopsUnseen(
  schedule: Schedule,
  position: Position,
  activity: readonly Activity[],
): boolean {
  const { atMs, sequence } = entryOf(schedule.turns, position.turn);
  const repeatsItself =
    schedule.loopStartMs === atMs && position.turn === schedule.turns.length - 1;
  const isQuiet = (activity[0]?.atMs ?? Infinity) >= sequence.lengthMs;
  // A video under playback actions goes back to its start with each round.
  return repeatsItself && isQuiet && !sequence.parts.some((part) => part.playback);
}

/** The list time of the next change at or after `timeMs`, which `position` belongs to. */
export function stillUntilMs(
  schedule: Schedule,
  position: Position,
  activity: readonly Activity[],
  timeMs: number,
): number {
  if (position.isHeld || loopsUnseen(schedule, position, activity)) return Infinity;
  const { sequenceTimeMs } = position;
  const index = indexAt(activity, sequenceTimeMs);
  if (sequenceTimeMs < (activity[index]?.untilMs ?? 0)) return timeMs;
  const { lengthMs } = entryOf(schedule.turns, position.turn).sequence;
  // Turns begin on whole milliseconds; rounding removes the error of a fractional clock.
  return (
    Math.round(timeMs - sequenceTimeMs) + Math.min(lengthMs, activity[index + 1]?.atMs ?? Infinity)
  );
}
