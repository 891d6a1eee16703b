import { effect } from '@preact/signals';
import type { Design } from '../../../shared/design/design.ts';
import { quoted } from '../../../shared/design/report.ts';
import { type Diagnostic, warning } from '../../../shared/diagnostic.ts';
import type { Frame } from '../../../shared/timeline/frame.ts';
import type { Stage } from '../../stage/stage.ts';
import { frame, isPlaying } from '../state/playback.ts';
import { misfits, shownDesign } from '../state/view.ts';
import { isSeen } from './picking.ts';

const REMEDY = 'Make its box larger, or let it shrink further ("Shrink to").';

async function misfitsIn(stage: Stage, design: Design, shown: Frame): Promise<Diagnostic[]> {
  const found: Diagnostic[] = [];
  for (const [index, element] of shown.elements.entries()) {
    const place = design.elements[index]?.source.place;
    if (!place || element.type !== 'text' || !isSeen(element) || element.value === '') continue;
    const { overflows, cut } = await stage.layoutOf(element);
    if (!overflows && !cut) continue;
    const fault = cut ? 'is cut short in' : 'overflows';
    const cause = `The text ${quoted(element.value)} ${fault} the box of ${quoted(element.id)}.`;
    found.push(warning(place, 'preview/text-misfit', cause, REMEDY));
  }
  return found;
}

/** Measures the texts wherever the playhead rests. Returns the way to stop. */
export function followMisfits(stage: Stage): () => void {
  return effect(() => {
    const [design, shown] = [shownDesign.value, isPlaying.value ? undefined : frame.value];
    if (!design || !shown) return;
    void misfitsIn(stage, design, shown).then((found) => {
      const isNew = JSON.stringify(found) !== JSON.stringify(misfits.value);
      if (isNew && shown === frame.value) misfits.value = found;
    });
  });
}
