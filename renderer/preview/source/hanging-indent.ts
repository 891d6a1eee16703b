import type { Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';

const HANG_CHARACTERS = 2;

const indents = new MatchDecorator({
  regexp: /^ +/g,
  decorate(add, from, to) {
    const width = `${to - from + HANG_CHARACTERS}ch`;
    const style = `padding-left: calc(${width} + 6px); text-indent: -${width}`;
    add(from, from, Decoration.line({ attributes: { style } }));
  },
});

class Indents {
  decorations;

  constructor(editor: EditorView) {
    this.decorations = indents.createDeco(editor);
  }

  update({ docChanged, viewportChanged, view }: ViewUpdate): void {
    if (docChanged || viewportChanged) this.decorations = indents.createDeco(view);
  }
}

/** Wraps long lines under their own indentation, so that the nesting can still be read. */
export const hangingIndent: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.fromClass(Indents, { decorations: (plugin) => plugin.decorations }),
];
