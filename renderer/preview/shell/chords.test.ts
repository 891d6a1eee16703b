import { expect, it } from 'vitest';
import { chordOf } from './chords.ts';

const PLAIN = { ctrlKey: false, metaKey: false, shiftKey: false, altKey: false };

it.each([
  [{ key: 'Z', metaKey: true, shiftKey: true }, 'Mod+Shift+Z'],
  [{ key: 's', ctrlKey: true }, 'Mod+S'],
  [{ key: ' ' }, 'Space'],
  [{ key: '?', shiftKey: true }, '?'],
  [{ key: ']', ctrlKey: true, altKey: true }, ']'],
  [{ key: 'ż', ctrlKey: true, altKey: true }, 'Mod+Alt+Ż'],
  [{ key: '1', ctrlKey: true }, 'Mod+1'],
])('%j is the chord %s', (stroke, chord) => {
  expect(chordOf({ ...PLAIN, ...stroke })).toBe(chord);
});
