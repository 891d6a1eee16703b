import { expect, it } from 'vitest';
import { assignSlot, readSettings } from './read-settings.ts';

it('gives each formula its own dialect or else the feed’s', () => {
  const fields = { A: '1', B: { formula: '2', dialect: 'breece' } };
  expect(
    readSettings(JSON.stringify({ feed: { dialect: 'qlingo', fields } }))?.feed?.formulas,
  ).toEqual([
    { name: 'A', formula: '1', dialect: 'qlingo', isBare: true },
    { name: 'B', formula: '2', dialect: 'breece', isBare: false },
  ]);
});

it('reads values of the wrong type as blank, and refuses what is not JSON', () => {
  expect(readSettings('{ "slots": 3, "feed": { "source": [], "headers": {} } }')).toMatchObject({
    slotNames: [],
    feed: { source: '', headers: [] },
  });
  expect(readSettings('{ "design": }')).toBeUndefined();
});

it('assigns a slot under the spelling that the file has', () => {
  expect(assignSlot('{"slots":{"product_1":"a"}}', 'PRODUCT_1', 'b')).toBe(
    '{"slots":{"product_1":"b"}}',
  );
});
