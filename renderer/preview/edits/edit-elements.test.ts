import { expect, it } from 'vitest';
import { duplicateElement, removeElement, renameElement } from './edit-elements.ts';
import { setContent } from './set-content.ts';
import { elementOf, SHELF, sourceOf } from './testing/source.ts';

function outline(text: string): { ids: string[]; keyed: (string | undefined)[] } {
  const { elements, sequences } = sourceOf(text).design;
  return {
    ids: elements.map(({ id }) => id),
    keyed: sequences.flatMap(({ keys }) => keys.map((key) => elements[key.element]?.id)),
  };
}

it('removes a canvas with its children and their keys', () => {
  const text = removeElement(SHELF, elementOf(SHELF, 'shelf'));
  expect(outline(text)).toEqual({ ids: ['motto'], keyed: ['motto'] });
});

it('renames an element in its keys too', () => {
  const text = renameElement(SHELF, elementOf(SHELF, 'price'), 'now');
  expect(outline(text)).toEqual({ ids: ['shelf', 'now', 'motto'], keyed: ['now', 'motto'] });
});

it('copies a canvas with new ids throughout, and with its keys', () => {
  const { text, id } = duplicateElement(SHELF, elementOf(SHELF, 'shelf'));
  expect(id).toBe('shelf-2');
  expect(outline(text)).toEqual({
    ids: ['shelf', 'price', 'shelf-2', 'price-2', 'motto'],
    keyed: ['price', 'price-2', 'motto'],
  });
});

it('makes a static text variable, with a product, once it names a field of the feed', () => {
  const motto = (value: string) =>
    elementOf(sourceOf(setContent(SHELF, 'motto', value, ['NAME'])), 'motto');
  expect(motto('Fresh [name]')).toMatchObject({
    valueType: 'variable',
    slot: { name: 'PRODUCT_1' },
  });
  expect(motto('Fresh [sic]')).toMatchObject({ valueType: 'static', slot: null });
});
