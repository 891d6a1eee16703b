type Keystroke = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** Such as `Mod+Shift+Z`. Mod is Ctrl or ⌘. Whatever a keyboard needs to type a sign is left out. */
export function chordOf({ key, ctrlKey, metaKey, shiftKey, altKey }: Keystroke): string {
  const isSign = /^[^\p{L} ]$/u.test(key);
  // Windows reports AltGr as Ctrl and Alt together.
  const isMod = metaKey || (ctrlKey && !(isSign && altKey));
  const name = key.length === 1 ? key.toUpperCase().replace(' ', 'Space') : key;
  const held = [isMod && 'Mod', altKey && !isSign && 'Alt', shiftKey && !isSign && 'Shift'];
  return [...held.filter(Boolean), name].join('+');
}

/** The caps of the keys to press. */
export function capsOf(chord: string): string[] {
  const mod = /Mac/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  return chord.replace('Mod', mod).replace('Escape', 'Esc').split('+');
}
