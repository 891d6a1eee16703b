import { Diamond } from 'lucide-preact';
import type { VNode } from 'preact';
import type { DesignElement } from '../../../shared/design/design.ts';
import {
  type AttributeEntry,
  ELEMENT_PROPERTIES,
  type PropertyName,
} from '../../../shared/design/vocabulary-element.ts';
import type { Source } from '../edits/edit-elements.ts';
import { setProperty, writtenAt } from '../edits/edit-keys.ts';
import { editDesign } from '../state/edit.ts';
import { moment } from '../state/selection.ts';
import { fontFamilies } from '../state/view.ts';
import { secondsText } from '../timeline/times.ts';
import { Row, Section } from '../ui/layout.tsx';
import { PROPERTY_LABELS } from './property-labels.ts';
import { ValueControl } from './value-control.tsx';

interface PropertiesProps {
  readonly source: Source;
  readonly element: DesignElement;
}

function PropertyRow({
  source,
  element,
  name,
}: PropertiesProps & { readonly name: PropertyName }): VNode {
  const [, label] = PROPERTY_LABELS[name];
  const entry: AttributeEntry = ELEMENT_PROPERTIES[name];
  const { value, key } = writtenAt(source, element, name, moment.value);
  const keyed = key && `Set by the key at ${secondsText(key.startMs)}, which an edit changes`;
  return (
    <Row
      label={label}
      hint={keyed ?? `${name}: ${entry.description}`}
      mark={keyed && <Diamond class="keyed" role="img" aria-label={keyed} />}
    >
      <ValueControl
        {...{ label, entry, value }}
        suggestions={name === 'font' ? fontFamilies.value : undefined}
        onCommit={(typed) =>
          editDesign(
            (current) => setProperty(current, element, name, moment.value, typed),
            `${element.id} ${name}`,
          )
        }
      />
    </Row>
  );
}

export function ElementProperties({ source, element }: PropertiesProps): VNode {
  const heeded = (Object.keys(PROPERTY_LABELS) as PropertyName[]).filter((name) => {
    const entry: AttributeEntry = ELEMENT_PROPERTIES[name];
    return entry.types?.includes(element.type) ?? true;
  });
  const groups = new Set(heeded.map((name) => PROPERTY_LABELS[name][0]));
  return (
    <>
      {[...groups].map((group) => (
        <Section key={group} title={group}>
          {heeded
            .filter((name) => PROPERTY_LABELS[name][0] === group)
            .map((name) => (
              <PropertyRow key={name} {...{ source, element, name }} />
            ))}
        </Section>
      ))}
    </>
  );
}
