import { LineBreaker } from 'linebreak';

/** Whether a line of this text fits the box's width. */
export type Fits = (line: string) => boolean;

const NUMBER_PART = /^[\p{Nd}\p{Sc}]/u;
const NUMBER_JOINT = /^[.,:'’\u00a0\u202f]$/;
/** Made on first need, since each loads the browser's dictionaries. */
const segmenters: Partial<Record<'word' | 'grapheme', Intl.Segmenter>> = {};

function segments(text: string, granularity: 'word' | 'grapheme'): string[] {
  segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity });
  return Array.from(segmenters[granularity].segment(text), ({ segment }) => segment);
}

/** Rejoins the parts of each number: 1299,95 cut anywhere reads as another price. */
function withNumbersWhole(parts: readonly string[]): string[] {
  const joined: string[] = [];
  let inNumber = false;
  for (const [index, part] of parts.entries()) {
    const bridges: boolean =
      inNumber && NUMBER_JOINT.test(part) && NUMBER_PART.test(parts[index + 1] ?? '');
    const isNumber: boolean = bridges || NUMBER_PART.test(part);
    joined.push(inNumber && isNumber ? `${joined.pop()}${part}` : part);
    inNumber = isNumber;
  }
  return joined;
}

function characters(text: string): string[] {
  return withNumbersWhole(segments(text, 'grapheme'));
}

/** The pieces between the places where Unicode lets a line end. `1 299,95` stays in one. */
function pieces(paragraph: string): string[] {
  const found: string[] = [];
  for (const { substring } of new LineBreaker(paragraph)) {
    const continuesNumber = /^\d{3}(?!\d)/.test(substring) && /\d $/.test(found.at(-1) ?? '');
    found.push(continuesNumber ? `${found.pop()}${substring}` : substring);
  }
  return found;
}

/** A piece wider than the box parts at words, as Thai needs, and then at characters. */
function partsOf(piece: string, fits: Fits): string[] {
  if (fits(ending(piece))) return [piece];
  if (/\d \d/.test(piece)) return [piece];
  const words = withNumbersWhole(segments(piece, 'word'));
  return words.flatMap((word) => (fits(word) ? word : characters(word)));
}

/** The text as it reads at the end of a line: a soft hyphen shows, and spaces do not count. */
function ending(line: string): string {
  return line
    .replace(/\u00ad$/, '-')
    .replaceAll('\u00ad', '')
    .trimEnd();
}

/** Fills lines one by one. Unless `splitWords`, a word wider than the box sticks out of it. */
export function wrap(paragraph: string, fits: Fits, splitWords: boolean): string[] {
  if (fits(ending(paragraph))) return [ending(paragraph)];
  const whole = pieces(paragraph);
  const lines: string[] = [];
  let line = '';
  for (const piece of whole) {
    const parts = splitWords ? partsOf(piece, fits) : [piece];
    for (const part of parts) {
      if (line.trim() !== '' && part.trim() !== '' && !fits(ending(line + part))) {
        lines.push(ending(line));
        line = '';
      }
      line += part;
    }
  }
  return [...lines, ending(line)];
}

/** The line with an ellipsis, less whatever must go to make room. A number goes whole. */
export function withEllipsis(line: string, fits: Fits): string {
  const kept = pieces(line).flatMap((piece) => (/\d \d/.test(piece) ? piece : characters(piece)));
  const text = (): string => `${kept.join('').trimEnd()}…`;
  while (kept.length > 0 && !fits(text())) kept.pop();
  return text();
}
