import { SaxesParser } from 'saxes';
import { cutOff, Refusal } from '../finding.ts';
import { keepWithin } from '../limits.ts';
import type { TreeListener, TreeParser } from './tree.ts';

/** Entities that stand for short plain text. Others are never expanded, and nothing is fetched. */
const PLAIN_ENTITY = /<!ENTITY\s+([\w.-]+)\s+(["'])((?:(?!\2)[^&<%]|&#\w+;){0,256})\2/g;

export function xmlParser(listener: TreeListener): TreeParser {
  const parser = new SaxesParser();
  let skippedLines = 0;
  let hasBegun = false;
  let isEnding = false;
  let charsSinceTag = 0;

  parser.on('opentag', ({ name, attributes }) => {
    charsSinceTag = 0;
    listener.open(name, parser.line + skippedLines, false);
    for (const attribute in attributes) {
      if (!attribute.startsWith('xmlns'))
        listener.attribute(attribute, attributes[attribute] ?? '');
    }
  });
  parser.on('text', (text) => listener.text(text));
  parser.on('cdata', (text) => listener.text(text));
  parser.on('closetag', () => listener.close());
  parser.on('doctype', (doctype) => {
    for (const [, name = '', , value = ''] of doctype.matchAll(PLAIN_ENTITY)) {
      parser.ENTITIES[name] ??= value.replace(/&#(\w+);/g, (_, code) => characterOf(code));
    }
  });
  parser.on('error', ({ message }) => {
    const line = parser.line + skippedLines;
    const fault = message.replace(/^\d+:\d+: |\.$/g, '');
    if (isEnding) throw cutOff(`the XML ends early (${fault}), or has a bare "&"`, line);
    throw new Refusal(
      'feed/xml',
      `The XML is not well formed: ${fault}.`,
      /entity/.test(fault)
        ? 'Write "&" as &amp; and other characters as themselves or by number (&#160;).'
        : 'Mend the export at this place.',
      { line, column: Math.max(1, parser.column) },
    );
  });

  return {
    write(piece) {
      // Web scripts often print blank lines before the XML declaration.
      const text = hasBegun ? piece : piece.trimStart();
      if (!hasBegun)
        skippedLines += piece.slice(0, piece.length - text.length).split('\n').length - 1;
      hasBegun ||= text !== '';
      charsSinceTag += text.length;
      parser.write(text);
      keepWithin('recordChars', charsSinceTag, parser.line);
    },
    end() {
      isEnding = true;
      parser.close();
    },
  };
}

/** `code` is decimal, or hexadecimal after an x. */
function characterOf(code: string): string {
  const point = Number(`0${code}`);
  return point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : '\uFFFD';
}
