import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changeBetween } from './text-change.ts';

it('touches only what differs', () => {
  expect(changeBetween('x="10,20"', 'x="135,20"')).toEqual({ from: 4, to: 5, insert: '35' });
});

it('turns any text into any other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const { from, to, insert } = changeBetween(before, after);
      expect(before.slice(0, from) + insert + before.slice(to)).toBe(after);
    }),
  );
});
