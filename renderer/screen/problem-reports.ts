import type { ScreenMessage } from '../../shared/protocol.ts';
import type { Problem } from '../../shared/stage-view.ts';

const REPEAT_MS = 60_000;
const MOST_KEPT = 200;

/** Tells main of each problem at most once a minute, and keeps it while main is away. */
export class ProblemReports {
  /** Both by cause. */
  private readonly sentAtMs = new Map<string, number>();
  private readonly unsent = new Map<string, Problem>();

  constructor(private readonly send: (message: ScreenMessage) => boolean) {}

  report(problem: Problem): void {
    const { cause } = problem;
    if (performance.now() - (this.sentAtMs.get(cause) ?? -Infinity) < REPEAT_MS) return;
    if (this.send({ type: 'problem', ...problem })) {
      if (this.sentAtMs.size >= MOST_KEPT) this.sentAtMs.clear();
      this.sentAtMs.set(cause, performance.now());
      this.unsent.delete(cause);
    } else if (this.unsent.size < MOST_KEPT) {
      this.unsent.set(cause, problem);
    }
  }

  /** Main may be a new process that has heard of none. */
  connected(): void {
    this.sentAtMs.clear();
    for (const problem of this.unsent.values()) this.report(problem);
  }
}
