import { Plus, Tag } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { setSetting } from '../../../shared/edit-settings.ts';
import type { FeedSettings } from '../edits/read-settings.ts';
import { freeName } from '../edits/tags.ts';
import { ProductPicker } from '../slots/product-picker.tsx';
import { editSettings, succeeds } from '../state/edit.ts';
import { openDialog } from '../state/panels.ts';
import { chosenKey, pickProduct } from '../state/selection.ts';
import { fieldNames } from '../state/view.ts';
import { Button } from '../ui/button.tsx';
import { Section } from '../ui/layout.tsx';
import { FormulaCard } from './formula-card.tsx';

function chooseProduct(): void {
  openDialog(<ProductPicker title="Try the formulas on" onPick={pickProduct} />);
}

export function Formulas({ feed }: { readonly feed: FeedSettings }): VNode {
  const list = useRef<HTMLUListElement>(null);

  function addFormula(): void {
    const taken = [...fieldNames.value, ...feed.formulas.map((each) => each.name)];
    const name = freeName(taken, (number) => `FIELD_${number}`);
    if (!succeeds(editSettings((text) => setSetting(text, ['feed', 'fields', name], '')))) return;
    setTimeout(() =>
      list.current?.querySelector<HTMLInputElement>('li:last-child input')?.select(),
    );
  }

  const actions = (
    <div class="buttons tight">
      {chosenKey.value !== undefined && (
        <Button
          look="quiet"
          icon={Tag}
          label={`Results for ${chosenKey.value}`}
          hint="Choose another product"
          onClick={chooseProduct}
        />
      )}
      <Button look="quiet" icon={Plus} label="Add formula" onClick={addFormula} />
    </div>
  );
  return (
    <Section title="Formulas" actions={actions}>
      {feed.formulas.length === 0 && (
        <p class="muted">
          A formula makes a new field, such as{' '}
          <code>IF(INSCHEDULE('SALE'), [SALE_PRICE], [PRICE])</code>.
        </p>
      )}
      <ul class="cards" aria-label="Formulas" ref={list}>
        {feed.formulas.map((setting, index) => (
          <FormulaCard key={index} setting={setting} feed={feed} />
        ))}
      </ul>
    </Section>
  );
}
