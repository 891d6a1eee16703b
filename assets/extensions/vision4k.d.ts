/** What an extension function is told besides its arguments. */
export interface Context {
  /** The screen's name. */
  readonly screen: string;
  /** The name of the project's folder. */
  readonly project: string;
  readonly productKey: string;
  /** ISO 8601, in UTC. A function that reads it is called again every minute. */
  readonly instant: string;
  /** `playing` on a screen; `proofing` in every command that only looks. */
  readonly purpose: 'playing' | 'proofing';
}

/** The field's text, or the reason why it has none. */
export type Result = string | { readonly error: string };

/** `Call module.name(a, b)` calls the export `name` of `extensions/module.js` with `[a, b]`. */
export type Extension = (texts: readonly string[], context: Context) => Result;
