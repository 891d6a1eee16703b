import { Braces, Magnet } from 'lucide-preact';
import type { VNode } from 'preact';
import type { NewElement } from '../edits/add-element.ts';
import { FilePicker } from '../slots/file-picker.tsx';
import { add } from '../state/design-actions.ts';
import { canEditDesign } from '../state/edit.ts';
import { isSnapping, openDialog, zoom } from '../state/panels.ts';
import { Button } from '../ui/button.tsx';
import { iconOf } from '../ui/type-icon.tsx';
import { addField } from './field-picker.tsx';

const TOOLS: readonly (readonly [label: string, element: NewElement])[] = [
  ['Text', { type: 'text', value: 'Text' }],
  ['Image', { type: 'image' }],
  ['Video', { type: 'video' }],
  ['QR code', { type: 'barcode_qr', value: 'https://example.com' }],
  ['Canvas', { type: 'canvas' }],
];

function addOrPick(element: NewElement): void {
  const { type } = element;
  if (type !== 'image' && type !== 'video') {
    add(element);
    return;
  }
  const title = type === 'image' ? 'Add an image' : 'Add a video';
  openDialog(<FilePicker title={title} kind={type} onPick={(value) => add({ type, value })} />);
}

function ZoomButton({
  to,
  label,
}: {
  readonly to: typeof zoom.value;
  readonly label: string;
}): VNode {
  const choose = (): void => {
    zoom.value = to;
  };
  return <Button look="quiet" label={label} pressed={zoom.value === to} onClick={choose} />;
}

export function StageTools({ scale }: { readonly scale: number }): VNode {
  const disabled = !canEditDesign.value;
  const toggleSnapping = (): void => {
    isSnapping.value = !isSnapping.value;
  };
  return (
    <div class="bar stage-tools">
      <fieldset class="buttons tight" aria-label="Add an element" disabled={disabled}>
        <span class="muted lead">Add</span>
        <Button
          look="quiet"
          icon={Braces}
          label="Field"
          hint="Show a product’s field"
          onClick={addField}
        />
        {TOOLS.map(([label, element]) => (
          <Button
            key={label}
            look="adaptive"
            icon={iconOf(element.type)}
            label={label}
            onClick={() => addOrPick(element)}
          />
        ))}
      </fieldset>
      <div class="buttons tight end">
        <Button
          look="icon"
          icon={Magnet}
          label="Snap"
          pressed={isSnapping.value}
          onClick={toggleSnapping}
        />
        <span class="divider" />
        <ZoomButton
          to="fit"
          label={scale > 0 ? `Fit ${Math.round(100 * scale * devicePixelRatio)}%` : 'Fit'}
        />
        <ZoomButton to="full" label="100%" />
      </div>
    </div>
  );
}
