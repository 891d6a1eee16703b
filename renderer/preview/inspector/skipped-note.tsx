import type { VNode } from 'preact';
import { playlist } from '../state/playback.ts';
import { selection } from '../state/selection.ts';
import { ProblemNote } from '../ui/problem-note.tsx';

/** Says why edits to the selected sequence or key do not show on the stage. */
export function SkippedNote(): VNode | null {
  const skipped = playlist.value?.skipped.find(({ index }) => index === selection.value.sequence);
  if (!skipped) return null;
  const cause = `Sequence ${skipped.index + 1} is skipped at this date:`;
  return <ProblemNote severity="warning" cause={cause} remedy={`${skipped.reason}.`} />;
}
