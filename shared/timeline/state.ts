import type { Orientation, Size } from './frame.ts';

/** A design with its data filled in. Plain data that survives JSON: no Infinity, Map or class. */
export interface CompiledState {
  readonly canvas: Size;
  readonly orientation: Orientation;
  /** The design's sequences whose conditions are met. When this changes, the list restarts. */
  readonly playable: readonly number[];
}
