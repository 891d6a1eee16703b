// The two texts that the designer's window edits. Their lines end in LF, whatever the files use.

export const DOCUMENT_NAMES = ['design', 'settings'] as const;

export type DocumentName = (typeof DOCUMENT_NAMES)[number];
export type ByDocument<T> = Readonly<Record<DocumentName, T>>;
export type Texts = ByDocument<string>;

export interface DiskFile {
  /** Absolute, as diagnostics give it. */
  readonly path: string;
  /** Within the project. */
  readonly name: string;
  /** A text to start from when the file is not there. */
  readonly text: string;
  readonly exists: boolean;
}

export interface Disk {
  /** Goes up with every change that the window should hear of, the feed's and the media's too. */
  readonly revision: number;
  readonly files: ByDocument<DiskFile>;
}

export interface Draft {
  readonly text: string;
  /** The file's text when the edits began. Saving is refused if the file no longer holds it. */
  readonly base: string;
}

export function byDocument<T>(make: (name: DocumentName) => T): ByDocument<T> {
  return { design: make('design'), settings: make('settings') };
}

export function isEdited({ text, base }: Draft): boolean {
  return text !== base;
}
