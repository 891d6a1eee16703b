import type { Place } from '../diagnostic.ts';
import type { Orientation, Size } from '../timeline/frame.ts';

export interface Slot {
  readonly name: string;
  readonly displayName: string;
  readonly type: 'video' | 'image' | 'product';
  readonly place: Place;
}

/** A validated design file. */
export interface Design {
  /** The canvas that the designer sees: taller than wide under 90 or 270. */
  readonly canvas: Size;
  readonly orientation: Orientation;
  readonly slots: readonly Slot[];
}
