/** An image or video that is whole on disk and can be played. */
export interface Medium {
  /** On the player's own origin. It changes when the content does. */
  readonly url: string;
  /** Videos only. */
  readonly durationMs?: number;
}

export type MediumKind = 'image' | 'video';

/** One face from the project's fonts/ folder. */
export interface FontFile {
  readonly family: string;
  /** CSS descriptors, such as `700` or `100 900`, and `italic`. */
  readonly weight: string;
  readonly style: string;
  readonly url: string;
}
