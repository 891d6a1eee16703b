// Edits to the project file that touch nothing else. jsonc-parser's own `modify` drops the
// comments beside a setting that it removes, and lays out again the lines that it changes.
import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { applyEdits, gapBefore, type TextEdit } from './design/edit-text.ts';

type SettingPath = readonly (string | number)[];

const SPACE_OR_COMMENT = String.raw`(?:\s|//[^\n]*|/\*[\s\S]*?\*/)*`;
const COMMA = new RegExp(`(?=(${SPACE_OR_COMMENT}))\\1,`, 'y');
const REST_OF_LINE = /(?:[ \t]*\/\*.*?\*\/)*(?:[ \t]*\/\/[^\n]*)?/y;

function nodeAt(text: string, path: SettingPath): Node | undefined {
  const root = parseTree(text, [], { allowTrailingComma: true });
  return root && findNodeAtLocation(root, [...path]);
}

function endOf(node: Node): number {
  return node.offset + node.length;
}

function endOfMatch(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? '';
}

function stepOf(text: string): string {
  return /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
}

function written(text: string, value: unknown, gap: string): string {
  const lines = JSON.stringify(value, null, stepOf(text));
  return gap.startsWith('\n') ? lines.replaceAll('\n', gap) : lines.replace(/\n\s*/g, ' ');
}

function append(text: string, parent: Node, name: string | number, value: unknown): TextEdit[] {
  const last = parent.children?.at(-1);
  const label = parent.type === 'object' ? `${JSON.stringify(name)}: ` : '';
  if (!last) {
    const closingGap = `\n${indentAt(text, parent.offset)}`;
    const gap = closingGap + stepOf(text);
    const inner = text.slice(parent.offset + 1, endOf(parent) - 1).trimEnd();
    const added = gap + label + written(text, value, gap) + closingGap;
    return [{ start: parent.offset + 1 + inner.length, end: endOf(parent) - 1, text: added }];
  }
  const gap = gapBefore(text, last.offset) || ' ';
  const isLastOneLine = !text.slice(last.offset, endOf(last)).includes('\n');
  const added = label + written(text, value, label === '' && isLastOneLine ? ' ' : gap);
  const commaEnd = endOfMatch(COMMA, text, endOf(last));
  const from = commaEnd ?? endOf(last);
  // A comment at the end of the last setting's line stays with it.
  const at = gap.startsWith('\n') ? (endOfMatch(REST_OF_LINE, text, from) ?? from) : from;
  return [
    { start: from, end: from, text: commaEnd === undefined ? ',' : '' },
    { start: at, end: at, text: gap + added + (commaEnd === undefined ? '' : ',') },
  ];
}

function remove(text: string, node: Node): TextEdit[] {
  const entry = node.parent?.type === 'property' ? node.parent : node;
  const siblings = entry.parent?.children ?? [];
  const before = siblings[siblings.indexOf(entry) - 1];
  const ownCommaEnd = endOfMatch(COMMA, text, endOf(entry));
  const commaEnd = ownCommaEnd ?? (before && endOfMatch(COMMA, text, endOf(before)));
  const gap = gapBefore(text, entry.offset);
  // The line end stays when more follows, or a comment on the line above would swallow that.
  const endsLine = /^,?[ \t]*\n/.test(text.slice(endOf(entry)));
  const start = entry.offset - (endsLine || !gap.startsWith('\n') ? gap.length : 0);
  return [
    { start, end: endOf(entry), text: '' },
    ...(commaEnd === undefined ? [] : [{ start: commaEnd - 1, end: commaEnd, text: '' }]),
  ];
}

/** Sets a value, making the objects on the way to it. Undefined removes it. */
export function setSetting(text: string, path: SettingPath, value: unknown): string {
  if (text.includes('\r\n')) {
    return setSetting(text.replaceAll('\r\n', '\n'), path, value).replaceAll('\n', '\r\n');
  }
  const node = nodeAt(text, path);
  if (value === undefined) return node ? applyEdits(text, remove(text, node)) : text;
  if (node) {
    const json = written(text, value, `\n${indentAt(text, node.offset)}`);
    return applyEdits(text, [{ start: node.offset, end: endOf(node), text: json }]);
  }
  const name = path.at(-1);
  if (name === undefined) return text;
  const isIndex = typeof name === 'number';
  const parent = nodeAt(text, path.slice(0, -1));
  if (parent?.type === (isIndex ? 'array' : 'object')) {
    return applyEdits(text, append(text, parent, name, value));
  }
  return setSetting(text, path.slice(0, -1), isIndex ? [value] : { [name]: value });
}

export function renameSetting(text: string, path: SettingPath, name: string): string {
  const label = nodeAt(text, path)?.parent?.children?.[0];
  if (!label) return text;
  return applyEdits(text, [{ start: label.offset, end: endOf(label), text: JSON.stringify(name) }]);
}
