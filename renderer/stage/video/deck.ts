import type { VideoElement } from '../../../shared/timeline/frame.ts';
import { cue, seek } from './cue.ts';
import type { VideoPool } from './pool.ts';
import { lagMs, rateFor, SEEK_BEYOND_MS, SYNC_INTERVAL_MS } from './steering.ts';

export interface VideoSettings {
  readonly sound: boolean;
  /** Steers even continuous videos to the clock. */
  readonly sync: boolean;
}

/** A machine that cannot keep up with a clip must not spend all its time seeking. */
const LEAST_MS_BETWEEN_SEEKS = 500;

/** One pooled `<video>` with one clip in it, for as long as it works. */
export class Deck {
  readonly video: HTMLVideoElement;
  /** Loading or seeking. */
  busy = false;
  hasPicture = false;
  private fault: unknown;
  private running = false;
  private soundRefused = false;
  private heldAtMs: number | undefined;
  private seekTookMs = 0;
  private steerAtMs = 0;
  private seekAtMs = 0;
  private progress = { positionS: -1, atMs: performance.now() };
  private readonly life = new AbortController();

  constructor(
    private readonly pool: VideoPool,
    url: string,
    positionMs: number,
    private readonly onChange: () => void,
  ) {
    this.video = pool.take();
    this.heldAtMs = positionMs;
    const { signal } = this.life;
    this.video.addEventListener('error', onChange, { signal });
    this.work(cue(this.video, url, positionMs, signal).then(() => this.arrive()));
  }

  /** Why it is of no more use, if so: it failed, or has got nowhere for `patienceMs`. */
  faultAfter(patienceMs: number): unknown {
    const nowMs = performance.now();
    const positionS = this.busy ? this.progress.positionS : this.video.currentTime;
    const isResting = (!this.running && !this.busy) || document.hidden;
    if (isResting || positionS !== this.progress.positionS) {
      this.progress = { positionS, atMs: nowMs };
    }
    if (nowMs - this.progress.atMs > patienceMs) return new Error('it has stalled');
    return this.fault ?? (this.video.error ? new Error(this.video.error.message) : undefined);
  }

  /** Stops decoding, wherever it is. */
  rest(): void {
    if (this.running) this.video.pause();
    this.running = false;
  }

  /** Shows exactly this position. While it seeks, later calls are dropped, so scrubbing is fast. */
  hold(positionMs: number): void {
    this.rest();
    if (this.busy || this.heldAtMs === positionMs) return;
    this.heldAtMs = positionMs;
    this.work(seek(this.video, positionMs, this.life.signal));
  }

  run({ positionMs, continuous }: VideoElement, { sound, sync }: VideoSettings): void {
    const { video } = this;
    const isStarting = !this.running;
    if (isStarting) this.progress.atMs = performance.now();
    this.running = true;
    this.heldAtMs = undefined;
    video.muted = !sound || this.soundRefused;
    if (video.paused && !document.hidden) video.play().catch((refusal) => this.refused(refusal));
    const isTimed = sync || !continuous;
    if (isStarting || isTimed) this.steer(positionMs, sync, isTimed);
    else if (video.playbackRate !== 1) video.playbackRate = 1;
  }

  dispose(): void {
    this.life.abort();
    this.pool.give(this.video);
  }

  private steer(positionMs: number, sync: boolean, isTimed: boolean): void {
    const { video } = this;
    if (this.busy || video.seeking) return;
    const nowMs = performance.now();
    const durationMs = video.duration * 1000;
    const behindMs = lagMs(positionMs, video.currentTime * 1000, durationMs);
    // A clip that runs freely need not make up the time that it took to load.
    const allowedMs = SEEK_BEYOND_MS + (isTimed ? 0 : this.seekTookMs);
    if (Math.abs(behindMs) > allowedMs && nowMs >= this.seekAtMs) {
      const aheadMs = isTimed ? this.seekTookMs : 0;
      this.work(seek(video, (positionMs + aheadMs) % durationMs, this.life.signal));
    } else if (isTimed && nowMs >= this.steerAtMs) {
      this.steerAtMs = nowMs + SYNC_INTERVAL_MS / 2;
      video.playbackRate = rateFor(behindMs, sync);
    }
  }

  private arrive(): void {
    this.hasPicture = true;
  }

  private work(task: Promise<void>): void {
    const startMs = performance.now();
    this.progress.atMs = startMs;
    this.busy = true;
    void task
      .catch((thrown) => {
        this.fault = thrown;
      })
      .then(() => {
        const nowMs = performance.now();
        this.busy = false;
        this.progress.atMs = nowMs;
        this.seekTookMs = nowMs - startMs;
        this.seekAtMs = this.running ? nowMs + LEAST_MS_BETWEEN_SEEKS + this.seekTookMs : 0;
        if (!this.life.signal.aborted) this.onChange();
      });
  }

  /** A browser that nobody has clicked in may refuse sound. The picture matters more. */
  private refused(refusal: unknown): void {
    const isAboutSound = refusal instanceof DOMException && refusal.name === 'NotAllowedError';
    if (!isAboutSound || this.soundRefused) return;
    this.soundRefused = true;
    this.onChange();
  }
}
