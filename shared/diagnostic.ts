/** A position in a file or URL. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Bad input of any kind: where it is, what is wrong and what to do about it. */
export interface Diagnostic extends Place {
  readonly severity: 'error' | 'warning';
  /** Stable and searchable, such as `design/duplicate-id`. */
  readonly code: string;
  readonly cause: string;
  readonly remedy: string;
}

/** The outcome of reading input. `value` is absent when the input is unusable. */
export interface Checked<T> {
  readonly value?: T;
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds a setting in the project file, or its nearest parent when it is not written there. */
export type PlaceOf = (path: readonly (string | number)[]) => Place;

export function startOf(file: string): Place {
  return { file, line: 1, column: 1 };
}

export function error(place: Place, code: string, cause: string, remedy: string): Diagnostic {
  const { file, line, column } = place;
  return { severity: 'error', code, file, line, column, cause, remedy };
}

export function warning(place: Place, code: string, cause: string, remedy: string): Diagnostic {
  return { ...error(place, code, cause, remedy), severity: 'warning' };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** Two lines for a terminal. Control characters from users' text are shown, never obeyed. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, cause, remedy, code } = diagnostic;
  const heading = `${file}:${line}:${column}: ${severity}: ${cause} [${code}]`;
  return `${printable(heading)}\n  ${printable(remedy)}`;
}

export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Drops repeats and keeps the order. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [formatDiagnostic(each), each])).values()];
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
