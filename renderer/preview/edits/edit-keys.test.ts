import { expect, it } from 'vitest';
import { addKey, setProperty, writtenAt } from './edit-keys.ts';
import { elementOf, SHELF, sourceOf } from './testing/source.ts';

const PRICE = elementOf(SHELF, 'price');
const at = (sequenceTimeMs: number) => ({ sequence: 0, sequenceTimeMs });

it('reads a property from the key in force, and before that from the element', () => {
  expect(writtenAt(SHELF, PRICE, 'opacity', at(999))).toEqual({ value: '' });
  expect(writtenAt(SHELF, PRICE, 'opacity', at(1000))).toMatchObject({
    value: '50',
    key: { startMs: 1000 },
  });
  expect(writtenAt(SHELF, PRICE, 'anchor', at(1000))).toEqual({ value: '10%,20' });
});

it('changes a property where it is decided', () => {
  expect(setProperty(SHELF, PRICE, 'opacity', at(2000), '70')).toBe(
    SHELF.text.replace('>50<', '>70<'),
  );
  expect(setProperty(SHELF, PRICE, 'opacity', at(0), '70')).toBe(
    SHELF.text.replace('value="[PRICE]"', 'value="[PRICE]" opacity="70"'),
  );
});

it('adds a key that holds the element as it is then, in its own units', () => {
  expect(addKey(SHELF, PRICE, at(3000))).toContain(
    '<Key start="3000" element="price"><Anchor>10%,20</Anchor><Dimensions>100%,100%</Dimensions><Opacity>50</Opacity></Key>',
  );
});

it('gives a first key one at the start to move from, and never two at one time', () => {
  const keyed = sourceOf(addKey(SHELF, elementOf(SHELF, 'shelf'), at(500)));
  const starts = keyed.design.sequences[0]?.keys
    .filter((key) => key.element === 0)
    .map((key) => key.startMs);
  expect(starts).toEqual([0, 500]);
  expect(addKey(keyed, elementOf(keyed, 'shelf'), at(500))).toBe(keyed.text);
});
