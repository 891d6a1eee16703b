import { Keyboard, Lock, Redo2, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { InstantControl } from '../calendar/instant-control.tsx';
import { edited, history, project } from '../state/documents.ts';
import { CommandButton } from './command-button.tsx';
import { FILE } from './commands.ts';

function SaveState(): VNode {
  if (project.value.isReadOnly) {
    return (
      <span class="save-state">
        <Lock aria-hidden="true" /> Read-only package
      </span>
    );
  }
  const isEdited = edited.value.length > 0;
  return (
    <span class={isEdited ? 'save-state edited' : 'save-state'}>
      {isEdited ? 'Unsaved changes' : 'Saved'}
    </span>
  );
}

export function TopBar(): VNode {
  const { past, future } = history.value;
  return (
    <header class="top-bar">
      <div class="buttons">
        <span class="logo" aria-hidden="true">
          4K
        </span>
        <h1>{project.value.title}</h1>
        <SaveState />
      </div>
      <InstantControl />
      <div class="buttons end">
        <CommandButton command={FILE.undo} icon={Undo2} disabled={past.length === 0} />
        <CommandButton command={FILE.redo} icon={Redo2} disabled={future.length === 0} />
        <CommandButton command={FILE.help} icon={Keyboard} look="quiet" label="Shortcuts" />
        <CommandButton command={FILE.save} look="primary" disabled={edited.value.length === 0} />
      </div>
    </header>
  );
}
