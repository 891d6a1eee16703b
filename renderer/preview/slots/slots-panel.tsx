import './slots.css';
import { Tag } from 'lucide-preact';
import type { VNode } from 'preact';
import { BrokenSettings } from '../import/broken-settings.tsx';
import { addSlotOfType } from '../state/design-actions.ts';
import { canEditDesign, canEditSettings } from '../state/edit.ts';
import { shownDesign, view } from '../state/view.ts';
import { Button } from '../ui/button.tsx';
import { Empty } from '../ui/layout.tsx';
import { SlotCard } from './slot-card.tsx';

const TYPES = { product: 'Product', image: 'Image', video: 'Video' } as const;

export function SlotsPanel(): VNode {
  if (!view.value?.hasCurrentSettings) return <BrokenSettings />;
  const slots = shownDesign.value?.slots ?? [];
  const cards = slots.map((slot, index) => {
    const held = view.value?.slots[index];
    return held && <SlotCard key={slot.name} slot={slot} held={held} />;
  });
  return (
    <>
      {slots.length === 0 ? (
        <Empty
          icon={Tag}
          title="No slots"
          text="A slot is a place for a product, an image or a video that you can swap without touching the design."
        />
      ) : (
        <fieldset class="scroll" aria-label="Slots" disabled={!canEditSettings.value}>
          <ul class="slots">{cards}</ul>
        </fieldset>
      )}
      <fieldset class="bar foot" aria-label="Add a slot" disabled={!canEditDesign.value}>
        <span class="muted lead">Add slot</span>
        {(Object.keys(TYPES) as (keyof typeof TYPES)[]).map((type) => (
          <Button key={type} look="quiet" label={TYPES[type]} onClick={() => addSlotOfType(type)} />
        ))}
      </fieldset>
    </>
  );
}
