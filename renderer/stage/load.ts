import { backOffMs } from './trouble.ts';

/** Something fetched on first need, and again with back-off for as long as it fails. */
export class Load<T> {
  value: T | undefined;
  /** It never rejects. */
  firstAttempt: Promise<void> | undefined;
  private failures = 0;
  private retryAtMs = 0;

  constructor(
    private readonly start: () => Promise<T>,
    private readonly onSettled: (failure?: unknown) => void,
  ) {}

  /** Until the first attempt ends. Nobody waits for a later one. */
  get isAwaited(): boolean {
    return this.value === undefined && this.failures === 0;
  }

  request(): this {
    if (this.value !== undefined || performance.now() < this.retryAtMs) return this;
    this.retryAtMs = Infinity;
    const attempt = this.attempt();
    this.firstAttempt ??= attempt;
    return this;
  }

  private async attempt(): Promise<void> {
    let failure: unknown;
    try {
      this.value = await this.start();
    } catch (thrown) {
      failure = thrown;
      this.failures += 1;
      this.retryAtMs = performance.now() + backOffMs(this.failures + 1);
    }
    this.onSettled(failure);
  }
}
