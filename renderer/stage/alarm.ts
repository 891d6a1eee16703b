/** The longest sleep. It bounds how late a jump of the clock or a stalled video is noticed. */
export const HEARTBEAT_MS = 1000;
/** A wait this short is left to the next animation frame. */
const FRAME_MS = 4;

/** Wakes its owner once: soon, at the next animation frame, or after a sleep. */
export class Alarm {
  private timer = 0;
  private frameRequest = 0;
  private isQueued = false;
  private isDisposed = false;

  /** `lateMs` is how long ago the animation frame began, which is the time that motion shows. */
  constructor(private readonly wake: (lateMs: number) => void) {}

  /** As soon as the running code ends, and before the browser paints. */
  ring(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    queueMicrotask(() => {
      this.isQueued = false;
      if (!this.isDisposed) this.wake(0);
    });
  }

  /** Replaces any earlier setting. A hidden page gets no animation frames, so a timer backs them. */
  set(inMs: number): void {
    this.clear();
    const isFrame = inMs < FRAME_MS;
    if (isFrame) {
      this.frameRequest = requestAnimationFrame((beganMs) =>
        this.wake(Math.max(0, performance.now() - beganMs)),
      );
    }
    const sleepMs = isFrame ? HEARTBEAT_MS : Math.min(Math.ceil(inMs), HEARTBEAT_MS);
    this.timer = window.setTimeout(() => this.wake(0), sleepMs);
  }

  dispose(): void {
    this.isDisposed = true;
    this.clear();
  }

  private clear(): void {
    clearTimeout(this.timer);
    cancelAnimationFrame(this.frameRequest);
  }
}
