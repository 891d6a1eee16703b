import type { ScreenMessage, ShownProduct } from '../../shared/protocol.ts';
import type { Problem } from '../../shared/stage-view.ts';
import type { Drawn } from '../stage/projector.ts';
import { productsIn, sameData } from './shown.ts';

/** Days of a design that changes product every few seconds. Beyond it the oldest are lost. */
const MOST_QUEUED = 50_000;
const REPEAT_PROBLEM_MS = 60_000;
const MOST_PROBLEMS = 200;

/** Tells main what is shown and what went wrong, in order, and keeps it while main is away. */
export class Reports {
  private queue: ScreenMessage[] = [];
  private last: Drawn | undefined;
  private products: ShownProduct[] | undefined;
  private readonly problemsAtMs = new Map<string, number>();

  constructor(
    private readonly send: (message: ScreenMessage) => boolean,
    private readonly now: () => number,
  ) {}

  drawn(drawn: Drawn): void {
    const { last } = this;
    this.last = drawn;
    if (last?.showing === drawn.showing && sameData(last.shown, drawn.shown)) return;
    const products = productsIn(drawn.shown);
    if (JSON.stringify(products) === JSON.stringify(this.products)) return;
    this.products = products;
    this.post({ type: 'shown', atMs: this.now(), products });
  }

  problem(problem: Problem): void {
    const nowMs = performance.now();
    if (nowMs - (this.problemsAtMs.get(problem.cause) ?? -Infinity) < REPEAT_PROBLEM_MS) return;
    const isQueued = this.queue.some((each) => 'cause' in each && each.cause === problem.cause);
    if (this.problemsAtMs.size >= MOST_PROBLEMS) this.problemsAtMs.clear();
    this.problemsAtMs.set(problem.cause, nowMs);
    if (!isQueued) this.post({ type: 'problem', ...problem });
  }

  /** Main may be a new process, so it is also told what is on screen now. */
  connected(): void {
    const { queue, products } = this;
    this.queue = [];
    for (const message of queue) this.post(message);
    if (products) this.post({ type: 'shown', atMs: this.now(), products });
  }

  private post(message: ScreenMessage): void {
    if (this.queue.length === 0 && this.send(message)) return;
    if (this.queue.push(message) > MOST_QUEUED) this.queue.shift();
  }
}
