import {
  escapeAttribute,
  escapeText,
  gapBefore,
  lineEndOf,
  openTag,
  setAttribute,
  type TextEdit,
} from './edit-text.ts';
import { decodeEntities } from './xml-entities.ts';
import { attributeOf, type SourceTag, type Span } from './xml-tree.ts';

/** A run of a value's characters in the file. */
interface Piece extends Span {
  readonly kind: 'text' | 'cdata' | 'attribute';
}

const CDATA_OPENING = '<![CDATA[';
const CDATA_CLOSING = ']]>';
const CONTENT = /<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>|<[^>]*>|[^<]+/g;

/** What stands between a tag's ends, without comments and surrounding white space. */
function contentPieces(text: string, { content }: SourceTag): Piece[] {
  if (!content) return [];
  return [...text.slice(content.start, content.end).matchAll(CONTENT)].flatMap(
    ({ 0: raw, index }): Piece | [] => {
      const start = content.start + index;
      if (raw.startsWith(CDATA_OPENING)) return { kind: 'cdata', start, end: start + raw.length };
      if (raw.startsWith('<') || raw.trim() === '') return [];
      return {
        kind: 'text',
        start: start + raw.length - raw.trimStart().length,
        end: start + raw.trimEnd().length,
      };
    },
  );
}

function valuePieces(text: string, tag: SourceTag): Piece[] {
  const pieces = contentPieces(text, tag);
  const attribute = attributeOf(tag, 'value');
  return pieces.length === 0 && attribute
    ? [{ kind: 'attribute', ...attribute.valueSpan }]
    : pieces;
}

/** Sets the text of an element or an action where it is written now, and keeps comments. */
export function setValue(text: string, tag: SourceTag, value: string): TextEdit[] {
  const [first, ...others] = valuePieces(text, tag);
  if (first?.kind === 'attribute') return setAttribute(text, tag, 'value', value);

  const escaped = escapeText(value);
  const fitsCdata =
    first?.kind === 'cdata' && !value.includes(CDATA_CLOSING) && !escaped.includes('&#');
  const xml = fitsCdata
    ? CDATA_OPENING + decodeEntities(escaped, new Map()) + CDATA_CLOSING
    : escaped;
  const gap = first ? gapBefore(text, first.start) : '';
  const laidOut = xml.replaceAll('\n', /^[\r\n]/.test(gap) ? gap : lineEndOf(text));

  if (!tag.content) return value === '' ? [] : openTag(text, tag, laidOut);
  const { start, end } = first ?? { start: tag.content.start, end: tag.content.start };
  // With no text left, a value attribute would show again.
  const hidden =
    value === '' && attributeOf(tag, 'value') ? setAttribute(text, tag, 'value', '') : [];
  return [
    ...hidden,
    { start, end, text: laidOut },
    ...others.map((piece) => ({ start: piece.start, end: piece.end, text: '' })),
  ];
}

/**
 * Rewrites only the matches of a global `pattern` in a value, so all else stays as it is written.
 * The pattern sees the XML, and `rewrite` the plain text of a match; undefined leaves it.
 */
export function rewriteValue(
  text: string,
  tag: SourceTag,
  pattern: RegExp,
  rewrite: (match: string, offset: number) => string | undefined,
): TextEdit[] {
  return valuePieces(text, tag).flatMap((piece) => {
    const isCdata = piece.kind === 'cdata';
    const from = piece.start + (isCdata ? CDATA_OPENING.length : 0);
    const to = piece.end - (isCdata ? CDATA_CLOSING.length : 0);
    const escaped = (plain: string): string =>
      piece.kind === 'attribute' ? escapeAttribute(plain, text[to] ?? '"') : escapeText(plain);

    return [...text.slice(from, to).matchAll(pattern)].flatMap(({ 0: raw, index }) => {
      const plain = rewrite(isCdata ? raw : decodeEntities(raw, new Map()), from + index);
      if (plain === undefined) return [];
      return {
        start: from + index,
        end: from + index + raw.length,
        text: isCdata ? plain : escaped(plain),
      };
    });
  });
}
