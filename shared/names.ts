import { distance } from 'fastest-levenshtein';

/** The form in which names are compared: case and surrounding spaces do not count. */
export function foldName(name: string): string {
  return name.trim().toLowerCase();
}

/** The candidate that `name` is most likely a slip for, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const folded = foldName(name);
  let nearest: string | undefined;
  let limit = Math.max(1, Math.ceil(folded.length / 3));
  for (const candidate of candidates) {
    const edits = distance(folded, foldName(candidate));
    if (edits <= limit) {
      nearest = candidate;
      limit = edits - 1;
    }
  }
  return nearest;
}

/** A remedy: "Did you mean …?" when a candidate is close, else `otherwise`. */
export function suggest(name: string, candidates: Iterable<string>, otherwise: string): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? otherwise : `Did you mean "${nearest}"?`;
}
