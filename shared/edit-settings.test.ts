import fc from 'fast-check';
import { type ParseError, parse } from 'jsonc-parser';
import { expect, it } from 'vitest';
import { renameSetting, setSetting } from './edit-settings.ts';

it.each([
  ['{"slots":{"P" : "old" /* why */}}', '{"slots":{"P" : "1" /* why */}}'],
  ['{ "slots": { "Q": "2" } }', '{ "slots": { "Q": "2", "P": "1" } }'],
  ['{\n  "slots": {}\n}', '{\n  "slots": {\n    "P": "1"\n  }\n}'],
  [
    '{\n  "slots": {\n    "Q": "2" // of Q\n  }\n}',
    '{\n  "slots": {\n    "Q": "2", // of Q\n    "P": "1"\n  }\n}',
  ],
  [
    '{\r\n\t"a": [1,2], // why\r\n}',
    '{\r\n\t"a": [1,2], // why\r\n\t"slots": {\r\n\t\t"P": "1"\r\n\t},\r\n}',
  ],
])('a value set in %j follows the layout and touches nothing else', (before, after) => {
  expect(setSetting(before, ['slots', 'P'], '1')).toBe(after);
});

it('adds an item to a list of one-line items on one line', () => {
  const before = '{\n  "list": [\n    { "a": 1 }\n  ]\n}';
  const after = '{\n  "list": [\n    { "a": 1 },\n    { "a": 2 }\n  ]\n}';
  expect(setSetting(before, ['list', 1], { a: 2 })).toBe(after);
});

it.each([
  ['{\n  "a": 1,\n  // of c\n  "b": 2,\n  "c": 3\n}', '{\n  "a": 1,\n  // of c\n  "c": 3\n}'],
  ['{\n  "a": 1, // of a\n  "b": 2\n}', '{\n  "a": 1 // of a\n}'],
  ['{ "a": 1, // of a\n "b": 2 }', '{ "a": 1 // of a\n  }'],
  ['{ "b": 2, "c": 3 }', '{ "c": 3 }'],
])('removing a setting from %j keeps every comment', (before, after) => {
  expect(setSetting(before, ['b'], undefined)).toBe(after);
});

it('renames a setting in its place', () => {
  expect(renameSetting('{ "a": 1, /* x */ "b": 2 }', ['a'], 'a "b"')).toBe(
    '{ "a \\"b\\"": 1, /* x */ "b": 2 }',
  );
});

it('gives the intended data and keeps all comments, however the file is laid out', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', ' // note, }\n', ' /* note, */ ');
  const name = fc.constantFrom('a', 'b', 'c', 'd');
  const layout = fc.tuple(fc.uniqueArray(name), fc.infiniteStream(gap), fc.boolean());
  fc.assert(
    fc.property(layout, name, fc.option(fc.string(), { nil: undefined }), (laid, key, value) => {
      const [names, gaps, hasLastComma] = laid;
      const next = (): string => gaps.next().value;
      const members = names.map((each) => `${next()}"${each}": 1${next()}`).join(',');
      const before = `{${members}${hasLastComma && members ? ',' : ''}${next()}}`;
      const after = setSetting(before, [key], value);

      const faults: ParseError[] = [];
      const expected = { ...Object.fromEntries(names.map((each) => [each, 1])), [key]: value };
      expect(parse(after, faults, { allowTrailingComma: true })).toEqual(expected);
      expect(faults).toEqual([]);
      expect(after.split(' note,').length).toBe(before.split(' note,').length);
    }),
    { numRuns: 1000 },
  );
});
