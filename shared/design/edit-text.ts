import { attributeOf, type SourceTag, type Span } from './xml-tree.ts';

/** Replaces a span of the text from which the design was parsed. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** Applies edits that were all made against `text`. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let offset = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < offset) throw new RangeError(`Two edits overlap at offset ${edit.start}`);
    result += text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  return result + text.slice(offset);
}

function insertion(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}

function numbered(characters: string): string {
  return characters.replace(/[\s\S]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** XML for a text. Spaces at the ends of lines become entities, or reading would trim them. */
export function escapeText(value: string): string {
  const lines = value
    .replace(/[^\P{Cc}\t\r\n]/gu, '')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .split(/\r\n?|\n/);
  return lines
    .map((line) => line.replace(/^\s|\s$/g, numbered))
    .join('\n')
    .replace(/^\n|\n$/g, numbered);
}

export function escapeAttribute(value: string, quote: string): string {
  return escapeText(value)
    .replaceAll(quote, quote === '"' ? '&quot;' : '&apos;')
    .replace(/[\t\n]/g, numbered);
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** One level of indentation, as the file's first indented tag has it. */
export function indentStepOf(text: string): string {
  return /[\r\n]([ \t]+)</.exec(text)?.[1] ?? '';
}

/** The white space that ends at `offset`, from its last line end if it has one. */
export function gapBefore(text: string, offset: number): string {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start -= 1;
  if (text[start - 1] === '\n') start -= 1;
  if (text[start - 1] === '\r') start -= 1;
  return text.slice(start, offset);
}

function attributesEnd(tag: SourceTag): number {
  return tag.attributes.at(-1)?.end ?? tag.start + 1 + tag.name.length;
}

/** A new attribute goes last, with the quotes and spacing of the one before it. */
export function setAttribute(
  text: string,
  tag: SourceTag,
  name: string,
  value: string,
): TextEdit[] {
  const written = attributeOf(tag, name);
  const model = written ?? tag.attributes.at(-1);
  const quote = (model && text[model.end - 1]) ?? '"';
  const escaped = escapeAttribute(value, quote);
  if (written) return written.value === value ? [] : [{ ...written.valueSpan, text: escaped }];
  const gap = model ? gapBefore(text, model.start) : ' ';
  return [insertion(attributesEnd(tag), `${gap}${name}=${quote}${escaped}${quote}`)];
}

/** Removes a tag or an attribute, with its line if it has one to itself. */
export function removeSpan(text: string, span: Span): TextEdit[] {
  return [{ start: span.start - gapBefore(text, span.start).length, end: span.end, text: '' }];
}

export function removeAttribute(text: string, tag: SourceTag, name: string): TextEdit[] {
  const written = attributeOf(tag, name);
  return written ? removeSpan(text, written) : [];
}

/** Turns a tag that closes itself into a pair around `xml`. */
export function openTag(text: string, tag: SourceTag, xml: string): TextEdit[] {
  const name = text.slice(tag.start + 1, tag.start + 1 + tag.name.length);
  return [{ start: attributesEnd(tag), end: tag.end, text: `>${xml}</${name}>` }];
}

/** Adds tags after a tag's content, each on a line of its own unless the file is not laid out so. */
export function appendTags(text: string, parent: SourceTag, tags: readonly string[]): TextEdit[] {
  if (tags.length === 0) return [];
  const inner = parent.content ? text.slice(parent.content.start, parent.content.end) : '';
  // A root with nothing in it has no layout to follow.
  const isBareRoot = parent.name === 'Design' && inner.trim() === '';
  const ownGap = isBareRoot ? lineEndOf(text) : gapBefore(text, parent.start);
  const closingGap = /^[\r\n]/.test(ownGap) ? ownGap : '';
  const hasContent = inner.trim() !== '';
  const firstAt = inner.length - inner.trimStart().length;
  const gap = hasContent
    ? gapBefore(inner, firstAt)
    : closingGap && closingGap + (indentStepOf(text) || (isBareRoot ? '  ' : ''));
  const added = tags.map((tag) => gap + tag).join('');

  if (!parent.content) return openTag(text, parent, added + closingGap);
  const end = parent.content.start + inner.trimEnd().length;
  return [insertion(end, inner === '' ? added + closingGap : added)];
}
