/**
 * Why a formula has no result. It is thrown only to unwind the parser or the evaluator, whose entry
 * points return it as a value. It is no `Error`: a feed may fail on every row, and stacks are slow.
 */
export class Failure {
  readonly kind: string;
  readonly cause: string;
  readonly remedy: string;
  /** UTF-16 offset in the formula, filled in by the innermost part that knows it. */
  offset: number | undefined;

  constructor(kind: string, cause: string, remedy: string, offset?: number) {
    this.kind = kind;
    this.cause = cause;
    this.remedy = remedy;
    this.offset = offset;
  }

  get code(): string {
    return `formula/${this.kind}`;
  }
}

export function fail(kind: string, cause: string, remedy: string, offset?: number): never {
  throw new Failure(kind, cause, remedy, offset);
}

/** Gives a failure on its way out a position, unless it has one. */
export function locate(thrown: unknown, offset: number): unknown {
  if (thrown instanceof Failure) thrown.offset ??= offset;
  return thrown;
}

/** The result of `work`, or the failure that ended it. */
export function attempt<T>(work: () => T): T | Failure {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Failure) return thrown;
    throw thrown;
  }
}

const QUOTED_CHARACTERS = 60;

/** Users' text for a message: in quotes, and cut short when long. */
export function quoted(text: string): string {
  return `"${text.length > QUOTED_CHARACTERS ? `${text.slice(0, QUOTED_CHARACTERS)}…` : text}"`;
}
