import type { Slots } from './checks/casting.ts';
import type { Fault } from './checks/fault.ts';
import { wholeBox } from './layout/boxes.ts';
import type { Pose, Spot } from './layout/layouts.ts';
import { type Box, FINDING_KINDS } from './report.ts';

/** Something that can be drawn: a pose with its data. */
export interface View {
  readonly atMs: number;
  readonly pose: Pose;
  readonly slots: Slots;
  /** Present when a product is being tried in a slot. */
  readonly trial?: { readonly product: string; readonly slot: string };
}

export interface Sighting {
  readonly view: View;
  readonly spot: Spot;
  readonly product: string | undefined;
}

/** A fault, with where it was first seen. */
export interface Found extends Sighting {
  readonly fault: Fault;
  readonly box: Box;
}

export interface Mark {
  readonly found: Found;
  readonly box: Box;
}

const KINDS = Object.keys(FINDING_KINDS);

/** Gathers faults, each once however often it shows. */
export class Findings {
  readonly #found = new Map<string, Found>();
  readonly #marks = new WeakMap<View, Mark[]>();

  add(sighting: Sighting, fault: Fault): void {
    const { view, spot } = sighting;
    const product = fault.isGeneral ? undefined : sighting.product;
    const key = JSON.stringify([fault.kind, spot.element.id, product, fault.cause]);
    const box = wholeBox(fault.box ?? spot.shape);
    const found = this.#found.get(key) ?? { view, spot, product, fault, box };
    this.#found.set(key, found);
    const others = this.marksOn(view).filter((mark) => mark.found !== found);
    this.#marks.set(view, [...others, { found, box }]);
  }

  marksOn(view: View): readonly Mark[] {
    return this.#marks.get(view) ?? [];
  }

  /** Those of the assigned products first; then the worst kinds first; then as they were found. */
  all(): Found[] {
    const rankOf = ({ view, fault }: Found): number =>
      (view.trial ? KINDS.length : 0) + KINDS.indexOf(fault.kind);
    return [...this.#found.values()].sort((a, b) => rankOf(a) - rankOf(b));
  }
}
