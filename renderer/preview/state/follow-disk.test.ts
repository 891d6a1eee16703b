import { expect, it } from 'vitest';
import { followDisk, isInConflict } from './follow-disk.ts';

it.each([
  [
    'takes the file’s text when it has no edits',
    'old',
    'new',
    true,
    { text: 'new', base: 'new' },
    false,
  ],
  ['keeps its edits, in conflict', 'mine', 'new', true, { text: 'mine', base: 'old' }, true],
  [
    'keeps its edits when the file is as it was',
    'mine',
    'old',
    true,
    { text: 'mine', base: 'old' },
    false,
  ],
  [
    'is saved when the file comes to say the same',
    'new',
    'new',
    true,
    { text: 'new', base: 'new' },
    false,
  ],
  [
    'keeps the text of a deleted file',
    'old',
    'blank',
    false,
    { text: 'old', base: 'blank' },
    false,
  ],
])('a draft %s', (_behaviour, text, onDisk, exists, expected, conflicts) => {
  const file = { path: '', name: '', text: onDisk, exists };
  const draft = followDisk({ text, base: 'old' }, file);
  expect(draft).toEqual(expected);
  expect(isInConflict(draft, file)).toBe(conflicts);
});
