import type { Showing } from './protocol.ts';

/** The showing in force at an instant. Main and the page must agree on this. */
export function showingAt(showings: readonly Showing[], atMs: number): Showing | undefined {
  return showings.findLast((showing) => showing.fromMs <= atMs) ?? showings[0];
}
