import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Frame } from './frame.ts';
import { frameAt } from './frame-at.ts';
import type { CompiledState } from './state.ts';
import { compiled } from './testing/play.ts';
import { type ModelKey, type ModelSequence, stepsOf } from './testing/stepping-player.ts';

const CLIP_MS: Record<string, number> = { VIDEO_1: 37, VIDEO_2: 11 };
const PLAYED_MS = 200;

const rarely = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, value);
const keys = fc
  .array(
    fc.record<ModelKey>({
      start: fc.nat(20),
      opacity: fc.constantFrom(undefined, 0, 35, 100),
      hidden: rarely(fc.boolean()),
      clip: rarely(fc.constantFrom('VIDEO_1', 'VIDEO_2')),
      playback: rarely(fc.constantFrom('start', 'stop', 'pause')),
    }),
    { maxLength: 4 },
  )
  .map((list) => list.toSorted((a, b) => a.start - b.start));
const lists = fc.array(
  fc.record<ModelSequence>({
    length: fc.integer({ min: 1, max: 20 }),
    looping: fc.boolean(),
    isSkipped: fc.constantFrom(false, false, true),
    keys,
  }),
  { minLength: 1, maxLength: 4 },
);

function keyXml({ start, opacity, hidden, clip, playback }: ModelKey): string {
  const actions = Object.entries({ Opacity: opacity, Hidden: hidden, ChangeSlot: clip }).map(
    ([name, value]) => (value === undefined ? '' : `<${name}>${value}</${name}>`),
  );
  return `<Key start="${start}" element="v">${actions.join('')}${playback ? `<VideoPlayback action="${playback}"/>` : ''}</Key>`;
}

function stateOfList(list: readonly ModelSequence[]): CompiledState {
  const sequences = list.map(
    (each) =>
      `<Sequence type="conditional" assignment="PRODUCT_1" variable="LAYOUT" value="${each.isSkipped ? 'SALE' : 'NORMAL'}" length="${each.length}" looping="${each.looping}">${each.keys.map(keyXml).join('')}</Sequence>`,
  );
  return compiled(
    '<Element id="v" type="video" valuetype="assignment" slot="VIDEO_1"/>',
    sequences.join(''),
    {
      slots: { PRODUCT_1: '1', VIDEO_1: 'VIDEO_1', VIDEO_2: 'VIDEO_2' },
      medium: (url) => ({ url, durationMs: CLIP_MS[url] }),
    },
  ).state;
}

/** All of a frame but what may change while it is still. */
function stillPartOf({ sequence, elements }: Frame): string {
  return JSON.stringify([
    sequence,
    elements.map((each) =>
      each.type === 'video' && each.playing ? { ...each, positionMs: 0 } : each,
    ),
  ]);
}

describe('for any list', () => {
  it('seeking to a time equals playing to it', () => {
    fc.assert(
      fc.property(lists, (list) => {
        const played: string[] = [];
        for (const { sequence, opacity, visible, clip, playing, playedMs } of stepsOf(list)) {
          const step = [
            sequence,
            Math.round(opacity * 100 + 1e-4),
            visible,
            clip,
            playing,
            playedMs % (CLIP_MS[clip] ?? 0),
          ];
          if (played.push(step.join()) === PLAYED_MS) break;
        }
        const state = stateOfList(list);
        // Backwards, so that no frame can lean on the one before it.
        const sought = [...played.keys()].reverse().flatMap((timeMs) => {
          const {
            sequence,
            elements: [video],
          } = frameAt(state, timeMs);
          if (video?.type !== 'video') return [];
          return [
            sequence,
            Math.round(video.opacity * 100 + 1e-4),
            video.visible,
            video.value,
            video.playing,
            video.positionMs,
          ].join();
        });
        expect(sought.reverse()).toEqual(played);
      }),
      { seed: 4, numRuns: 250 },
    );
  });

  it('nothing changes before stillUntilMs', () => {
    fc.assert(
      fc.property(lists, fc.constantFrom(0, 1_800_000_000_000), (list, originMs) => {
        const state = stateOfList(list);
        const frames = Array.from({ length: PLAYED_MS }, (_, at) =>
          frameAt(state, originMs + at / 2),
        );
        const looks = frames.map(stillPartOf);
        const early = frames.filter(({ stillUntilMs }, at) => {
          const changeAt = looks.findIndex((look, later) => later > at && look !== looks[at]);
          return (
            stillUntilMs < originMs + at / 2 ||
            (changeAt >= 0 && originMs + changeAt / 2 < stillUntilMs)
          );
        });
        expect(early).toEqual([]);
      }),
      { seed: 5, numRuns: 120 },
    );
  });
});
