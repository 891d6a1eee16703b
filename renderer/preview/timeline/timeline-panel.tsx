import '../ui/tracks.css';
import './timeline.css';
import { Clapperboard } from 'lucide-preact';
import type { VNode } from 'preact';
import { addSequence } from '../state/design-actions.ts';
import { canEditDesign } from '../state/edit.ts';
import { playheadMs, playlist, seek } from '../state/playback.ts';
import { selection } from '../state/selection.ts';
import { shownDesign } from '../state/view.ts';
import { Button } from '../ui/button.tsx';
import { Empty, percent } from '../ui/layout.tsx';
import { Ruler } from '../ui/ruler.tsx';
import { KeyTrack } from './key-track.tsx';
import { SequenceRow, SkippedRow } from './sequence-rows.tsx';
import { clockText, FRAME_MS, marksOf, secondsText, ticksOf } from './times.ts';

const MOST_TICKS = 12;

function TimeRuler({ endMs }: { readonly endMs: number }): VNode {
  const timeMs = playheadMs.value;
  return (
    <Ruler
      label="Time in the list"
      ticks={ticksOf(endMs, MOST_TICKS).map((ms) => ({
        share: ms / endMs,
        label: secondsText(ms),
      }))}
      share={timeMs / endMs}
      valueText={clockText(timeMs)}
      onShare={(share) => seek(Math.round((share * endMs) / 10) * 10)}
      onStep={(direction, isLarge) => seek(timeMs + direction * (isLarge ? 1000 : FRAME_MS))}
    />
  );
}

function Playhead({ endMs }: { readonly endMs: number }): VNode {
  return <span class="needle" style={{ left: percent(playheadMs.value / endMs) }} />;
}

export function TimelinePanel(): VNode {
  const [design, list] = [shownDesign.value, playlist.value];
  if (!design?.sequences.length || !list) {
    return (
      <Empty
        icon={Clapperboard}
        title="No sequences"
        text="A design without them is a still. Add one to rotate products, move things or switch to a sale layout."
      >
        <Button label="Add a sequence" disabled={!canEditDesign.value} onClick={addSequence} />
      </Empty>
    );
  }
  // A list of length zero is drawn as if it had some.
  const endMs = Math.max(1, list.endMs);
  const marks = marksOf(design, list);
  const tracks = design.elements
    .map((element, index) => ({ element, marks: marks.filter((mark) => mark.element === index) }))
    .filter((track) => track.marks.length > 0 || track.element.id === selection.value.id);

  return (
    <>
      <div class="tracks scroll">
        <div class="tracks-body">
          <div class="tracks-head">
            <div class="track">
              <span class="track-name" />
              <TimeRuler endMs={endMs} />
            </div>
            <SequenceRow design={design} list={list} />
          </div>
          {tracks.map((track) => (
            <KeyTrack key={track.element.id} {...track} design={design} endMs={endMs} />
          ))}
          {tracks.length === 0 && (
            <p class="hint">Select an element and add a key to make it move.</p>
          )}
          <div class="over-lanes">
            <Playhead endMs={endMs} />
          </div>
        </div>
      </div>
      <SkippedRow list={list} />
    </>
  );
}
