export interface TextChange {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** The one replacement that turns a text into another and leaves both ends alone. */
export function changeBetween(before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head += 1;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail += 1;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** The end of the word, quoted text, field or tag name at an offset, for underlining a problem. */
export function tokenEnd(text: string, offset: number): number {
  const token = /"[^"\n]*"|\[[^\]\n]*\]|<?\/?[\p{L}\d_-]+(?:\s*=\s*"[^"\n]*")?|[^\n]/uy;
  token.lastIndex = offset;
  return token.test(text) ? token.lastIndex : offset;
}
