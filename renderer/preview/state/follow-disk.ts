import { type DiskFile, type Draft, isEdited } from '../../../shared/preview/documents.ts';

/** A draft takes the file's new text only if it has no edits of its own to lose. */
export function followDisk(draft: Draft, file: DiskFile): Draft {
  // The text of a deleted file lives on as unsaved work.
  if (!file.exists || file.text === draft.text) return { text: draft.text, base: file.text };
  return isEdited(draft) ? draft : { text: file.text, base: file.text };
}

/** Both have changed since they were last the same. */
export function isInConflict(draft: Draft, file: DiskFile): boolean {
  return draft.base !== file.text;
}
