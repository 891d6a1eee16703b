import Big from 'big.js';
import { rounded } from '../values/decimal.ts';
import type { Separator } from '../values/read-price.ts';

export interface Filled {
  readonly text: string;
  /** Whether the pattern had too few places for the digits before the point. */
  readonly losesDigits: boolean;
}

function isPlace(character: string): boolean {
  return character === '#' || character === '0';
}

/** Fills places from the first on. Other characters show only where a digit follows them. */
function fill(places: readonly string[], digits: readonly string[]): string[] {
  const shown: string[] = [];
  let used = 0;
  let end = 0;
  for (const character of places) {
    if (!isPlace(character)) {
      shown.push(character);
      continue;
    }
    const digit = digits[used++] ?? (character === '0' ? '0' : '');
    shown.push(digit);
    if (digit !== '') end = shown.length;
  }
  return shown.slice(0, end);
}

/** QLingo never rounds here: what does not fit on either side of the point is cut off. */
export function fillPattern(amount: Big, pattern: string, point: Separator): Filled {
  const characters = [...pattern];
  const last = characters.findLastIndex(isPlace);
  let first = characters.findIndex(isPlace);
  if (first < 0) return { text: pattern, losesDigits: true };
  // In ".00" the point is part of the number; in "kr.0" it is part of a word.
  if (characters[first - 1] === point && !/\p{L}/u.test(characters[first - 2] ?? '')) first -= 1;

  const [wholePlaces = '', fractionPlaces = ''] = characters
    .slice(first, last + 1)
    .join('')
    .split(point);
  const count = (places: string): number => [...places].filter(isPlace).length;
  const cut = rounded(amount, count(fractionPlaces), Big.roundDown);
  const [digits = '', decimals = ''] = cut.abs().toFixed().split('.');
  const wholeDigits = digits === '0' ? [] : [...digits].reverse();

  const whole = fill([...wholePlaces].reverse(), wholeDigits)
    .reverse()
    .join('');
  const fraction = fill([...fractionPlaces], [...decimals]).join('');
  const figure = `${cut.lt(0) ? '-' : ''}${whole}${fraction && point}${fraction}`;
  return {
    text: characters.toSpliced(first, last + 1 - first, figure).join(''),
    losesDigits: wholeDigits.length > count(wholePlaces),
  };
}
