import { findNodeAtLocation, type Node, parseTree, stripComments } from 'jsonc-parser';
import { applyEdits, gapBefore, type TextEdit } from '../../shared/design/edit-text.ts';

/** Adds a member last, after any comment that belongs to the one before it. */
function appendMember(json: string, object: Node, member: string): TextEdit[] {
  const last = object.children?.at(-1);
  const closingAt = object.offset + object.length - 1;
  const lastEnd = last ? last.offset + last.length : object.offset + 1;
  const tail = json.slice(lastEnd, closingAt);
  const hasComma = stripComments(tail).includes(',');
  const at = lastEnd + tail.trimEnd().length;

  const ownGap = last ? gapBefore(json, last.offset) : ' ';
  // A line comment would swallow whatever follows it on its line.
  const gap = tail.includes('//') && !/^[\r\n]/.test(ownGap) ? gapBefore(json, closingAt) : ownGap;
  return [
    { start: lastEnd, end: lastEnd, text: last && !hasComma ? ',' : '' },
    { start: at, end: at, text: gap + member + (hasComma ? ',' : '') },
  ];
}

/** Sets one of a project file's `slots`. jsonc-parser's own edits would reformat the lines nearby. */
export function withSlotSetting(json: string, name: string, value: string): string {
  const root = parseTree(json, [], { allowTrailingComma: true });
  if (!root) return json;
  const slots = findNodeAtLocation(root, ['slots']);
  const written = slots && findNodeAtLocation(slots, [name]);
  const text = JSON.stringify(value);
  if (written)
    return applyEdits(json, [
      { start: written.offset, end: written.offset + written.length, text },
    ]);

  const member = `${JSON.stringify(name)}: ${text}`;
  return applyEdits(
    json,
    slots ? appendMember(json, slots, member) : appendMember(json, root, `"slots": { ${member} }`),
  );
}
