// The cursor in the XML and the selection on the stage follow each other.
import { EditorView } from '@codemirror/view';
import type { Design } from '../../../shared/design/design.ts';
import type { Span } from '../../../shared/design/xml-tree.ts';
import { type Selection, select, selected, selection } from '../state/selection.ts';
import { source } from '../state/view.ts';

function selectionAt({ elements, sequences }: Design, offset: number): Selection | undefined {
  const holds = (each: { source: Span }): boolean =>
    each.source.start <= offset && offset <= each.source.end;
  const element = elements.findLast(holds);
  if (element) return { id: element.id };
  const sequence = sequences.findIndex(holds);
  const keys = sequences[sequence]?.keys;
  if (!keys) return undefined;
  const key = keys.findIndex(holds);
  return key < 0 ? { sequence } : { id: elements[keys[key]?.element ?? -1]?.id, sequence, key };
}

export const followCursor = EditorView.updateListener.of(({ transactions, state }) => {
  const isMoved = transactions.some((each) => each.isUserEvent('select'));
  const found =
    isMoved && source.value && selectionAt(source.value.design, state.selection.main.head);
  if (found) select(found);
});

/** Returns the way to stop. */
export function followSelection(editor: EditorView): () => void {
  return selection.subscribe(() => {
    const { element, key, sequence } = selected.peek();
    const anchor = (key ?? sequence ?? element)?.source.start;
    if (editor.hasFocus || anchor === undefined || anchor > editor.state.doc.length) return;
    editor.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
  });
}
