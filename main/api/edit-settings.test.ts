import { expect, it } from 'vitest';
import { withSlotSetting } from './edit-settings.ts';

it.each([
  ['{"slots":{"P" : "old" /* why */}}', '{"slots":{"P" : "1" /* why */}}'],
  ['{ "slots": { "Q": "2" } }', '{ "slots": { "Q": "2", "P": "1" } }'],
  ['{ "slots": { } }', '{ "slots": { "P": "1" } }'],
  ['{ "slots": { "Q": "2" // a, b\n} }', '{ "slots": { "Q": "2", // a, b\n"P": "1"\n} }'],
  ['{\r\n\t"a": [1,2], // why\r\n}', '{\r\n\t"a": [1,2], // why\r\n\t"slots": { "P": "1" },\r\n}'],
])('assigning a slot in %j touches nothing else', (before, after) => {
  expect(withSlotSetting(before, 'P', '1')).toBe(after);
});
