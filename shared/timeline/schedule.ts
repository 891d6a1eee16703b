import type { CompiledSequence, CompiledState, SkippedSequence } from './state.ts';
import { entryOf, indexAt } from './timed.ts';

/** A sequence's turn in the first pass through the list. */
export interface Turn {
  readonly atMs: number;
  readonly sequence: CompiledSequence;
}

export interface Schedule {
  /** Never empty. Only the last can have length zero, and it then stays for good. */
  readonly turns: readonly Turn[];
  /** The end of the first pass. */
  readonly endMs: number;
  /** Where the list goes on from after `endMs`; null when its last frame stays. */
  readonly loopStartMs: number | null;
}

/** Where a list time falls. */
export interface Position {
  /** Indexes the schedule's turns. */
  readonly turn: number;
  readonly sequenceTimeMs: number;
  /** How often the loop has gone round. */
  readonly laps: number;
  /** True once the list has ended, or has come to a still. */
  readonly isHeld: boolean;
}

function reachedSequences(state: CompiledState): readonly CompiledSequence[] {
  if (state.sequences.length === 0) return [state.layout];
  const loopAt = state.sequences.findIndex(({ followedBy }) => followedBy !== 'next');
  if (loopAt >= 0) return state.sequences.slice(0, loopAt + 1);
  const lasting = state.sequences.filter(({ lengthMs }) => lengthMs > 0);
  const last = lasting.pop();
  return state.listLoops && last ? [...lasting, { ...last, followedBy: 'top' }] : state.sequences;
}

export function scheduleOf(state: CompiledState): Schedule {
  const reached = reachedSequences(state);
  const last = entryOf(reached, reached.length - 1);
  const turns: Turn[] = [];
  let endMs = 0;
  for (const sequence of reached) {
    if (sequence.lengthMs > 0 || sequence === last) turns.push({ atMs: endMs, sequence });
    endMs += sequence.lengthMs;
  }
  if (last.followedBy === 'next' || last.lengthMs === 0) return { turns, endMs, loopStartMs: null };
  return { turns, endMs, loopStartMs: last.followedBy === 'top' ? 0 : endMs - last.lengthMs };
}

export function positionAt({ turns, endMs, loopStartMs }: Schedule, timeMs: number): Position {
  let passMs = Math.min(timeMs, endMs);
  let laps = 0;
  if (loopStartMs !== null && timeMs >= endMs) {
    const loopMs = endMs - loopStartMs;
    passMs = loopStartMs + ((timeMs - loopStartMs) % loopMs);
    laps = Math.round((timeMs - passMs) / loopMs);
  }
  const turn = indexAt(turns, passMs);
  return {
    turn,
    sequenceTimeMs: passMs - entryOf(turns, turn).atMs,
    laps,
    isHeld: loopStartMs === null && timeMs >= endMs,
  };
}

export interface Playlist {
  /** The first pass, in order. `index` is in the design's list. */
  readonly sequences: readonly {
    readonly index: number;
    readonly startMs: number;
    readonly lengthMs: number;
  }[];
  readonly endMs: number;
  /** Where the list goes on from after `endMs`; null when its last frame stays. */
  readonly loopStartMs: number | null;
  /** Every other sequence of the design, with why it does not play. */
  readonly skipped: readonly SkippedSequence[];
}

/** What plays when, for timelines and proofs. */
export function playlistOf(state: CompiledState): Playlist {
  const { turns, endMs, loopStartMs } = scheduleOf(state);
  const sequences = turns.flatMap(({ atMs, sequence: { index, lengthMs } }) =>
    index === null ? [] : { index, startMs: atMs, lengthMs },
  );
  const played = new Set(sequences.map(({ index }) => index));
  const lastIndex = sequences.at(-1)?.index ?? -1;
  const passedOver = state.playable
    .filter((index) => !played.has(index))
    .map((index) => ({
      index,
      reason: index > lastIndex ? 'an earlier sequence loops' : 'its length is 0',
    }));
  const skipped = [...state.skipped, ...passedOver].sort((a, b) => a.index - b.index);
  return { sequences, endMs, loopStartMs, skipped };
}
