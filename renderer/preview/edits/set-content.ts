import { slotsReaching } from '../../../shared/design/check-design.ts';
import { applyEdits, setAttribute } from '../../../shared/design/edit-text.ts';
import { setValue } from '../../../shared/design/edit-value.ts';
import { fieldsIn } from '../../../shared/design/template.ts';
import { columnFinder } from '../../../shared/product/table.ts';
import { indexOfId, type Source } from './edit-elements.ts';

/** A static element that is given one of the feed's fields becomes variable, and gets a product. */
export function setContent(
  { text, design }: Source,
  id: string,
  value: string,
  fieldNames: readonly string[],
): string {
  const index = indexOfId(design, id);
  const element = design.elements[index];
  if (!element) return text;
  const { source: tag } = element;
  const find = columnFinder(fieldNames);
  const becomesVariable =
    element.valueType === 'static' && fieldsIn(value).some((name) => find(name) !== undefined);
  const hasProduct = slotsReaching(design)[index]?.some(({ type }) => type === 'product');
  const slot = design.slots.find(({ type }) => type === 'product');
  return applyEdits(text, [
    ...(becomesVariable ? setAttribute(text, tag, 'valuetype', 'variable') : []),
    ...(becomesVariable && slot && !hasProduct ? setAttribute(text, tag, 'slot', slot.name) : []),
    ...setValue(text, tag, value),
  ]);
}
