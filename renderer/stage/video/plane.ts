import { messageOf } from '../../../shared/diagnostic.ts';
import type { Orientation, Size, VideoElement } from '../../../shared/timeline/frame.ts';
import { memoryCanvas } from '../memory-canvas.ts';
import { paintMedium } from '../paint-medium.ts';
import { boundsOf, type Rect } from '../rect.ts';
import type { Surface } from '../surface.ts';
import { backOffMs, type Signals } from '../trouble.ts';
import { turnContext, turnedCorner, turnedSize } from '../turn.ts';
import { Deck, type VideoSettings } from './deck.ts';
import { park, type VideoPool } from './pool.ts';

/** A video in its place. */
export interface PlacedVideo extends Rect {
  readonly element: VideoElement;
  readonly plane: Plane;
  readonly orientation: Orientation;
}

/** With no progress for this long it has stalled. The back-off is added, for slow machines. */
const STALL_MS = 2000;
/** Failures are forgotten after this long without one. */
const CALM_MS = 120_000;

/** It moves by a transform, which needs no layout. */
function styleOf(placed: PlacedVideo, surface: Surface): Partial<CSSStyleDeclaration> {
  const { element, orientation } = placed;
  const { width, height } = turnedSize(placed, orientation);
  const [x, y] = turnedCorner(placed, orientation);
  const corner = `${surface.css(placed.x + x)}, ${surface.css(placed.y + y)}`;
  return {
    transform: `translate(${corner}) rotate(${orientation}deg)`,
    width: surface.css(width),
    height: surface.css(height),
    borderRadius: surface.css(element.cornerRadius),
    opacity: String(element.opacity / 100),
    objectFit: element.fit === 'cover' ? 'cover' : 'fill',
  };
}

/** One element's clip. When its deck fails, the last picture stays while another is loaded. */
export class Plane {
  private deck: Deck | undefined;
  private isBroken = false;
  private spare: Deck | undefined;
  private failures = 0;
  private failedAtMs = -Infinity;
  private placement = '';

  constructor(
    private readonly url: string,
    private readonly pool: VideoPool,
    private readonly signals: Signals,
  ) {}

  /** Known once it has a picture. */
  get size(): Size | undefined {
    const video = this.deck?.video;
    return video && { width: video.videoWidth, height: video.videoHeight };
  }

  /** During the first load. Nobody waits for a later one. */
  get isLoading(): boolean {
    return this.failures === 0 && this.spare !== undefined;
  }

  get isSeeking(): boolean {
    return !this.isBroken && this.deck?.busy === true;
  }

  /** Loads the clip, notices when it fails, and loads it again. A load or a seek gets `seekMs`. */
  tend({ value, positionMs }: VideoElement, seekMs: number): void {
    const graceMs = backOffMs(this.failures);
    if (this.deck && !this.isBroken) {
      const fault = this.deck.faultAfter((this.deck.busy ? seekMs : STALL_MS) + graceMs);
      if (fault === undefined) return;
      this.isBroken = true;
      this.deck.rest();
      this.fail(value, fault);
    }
    const fault = this.spare?.faultAfter(seekMs + graceMs);
    if (fault !== undefined) {
      this.spare?.dispose();
      this.spare = undefined;
      this.fail(value, fault);
    }
    if (this.spare?.hasPicture) {
      this.deck?.dispose();
      this.deck = this.spare;
      this.spare = undefined;
      this.isBroken = false;
      this.placement = '';
    } else if (performance.now() - this.failedAtMs >= backOffMs(this.failures)) {
      // The browser would otherwise answer from the bytes, or the connection, that just failed.
      const url = this.failures === 0 ? this.url : `${this.url}?retry=${Date.now()}`;
      this.spare ??= new Deck(this.pool, url, positionMs, this.signals.changed);
    }
  }

  /** With no `settings` it holds the element's exact position. */
  show(placed: PlacedVideo, zIndex: number, surface: Surface, settings?: VideoSettings): void {
    if (this.deck === undefined) return;
    const { element } = placed;
    const style = { ...styleOf(placed, surface), zIndex };
    const placement = JSON.stringify(style);
    if (placement !== this.placement) Object.assign(this.deck.video.style, style);
    this.placement = placement;
    if (this.isBroken) return;
    if (settings && element.playing) this.deck.run(element, settings);
    else this.deck.hold(element.positionMs);
  }

  /** Out of sight and not decoding, with the frame at `readyAtMs` waiting if that is given. */
  hide(readyAtMs?: number): void {
    if (this.deck === undefined) return;
    if (this.placement !== '') park(this.deck.video);
    this.placement = '';
    if (readyAtMs === undefined || this.isBroken) this.deck.rest();
    else this.deck.hold(readyAtMs);
  }

  copyTo(context: OffscreenCanvasRenderingContext2D, placed: PlacedVideo, screen: Rect): void {
    const { size, deck } = this;
    const part = boundsOf([placed], screen);
    if (size === undefined || deck === undefined || part === undefined) return;
    const own = memoryCanvas(part.width, part.height);
    own.translate(placed.x - part.x, placed.y - part.y);
    turnContext(own, placed, placed.orientation);
    const upright = turnedSize(placed, placed.orientation);
    paintMedium(own, { ...size, source: deck.video }, upright, placed.element);
    context.globalAlpha = placed.element.opacity / 100;
    context.drawImage(own.canvas, part.x, part.y);
    context.globalAlpha = 1;
  }

  dispose(): void {
    this.deck?.dispose();
    this.spare?.dispose();
  }

  private fail(name: string, fault: unknown): void {
    const nowMs = performance.now();
    this.failures = nowMs - this.failedAtMs > CALM_MS ? 1 : this.failures + 1;
    this.failedAtMs = nowMs;
    this.signals.problem({
      code: 'screen/video-failed',
      cause: `The video "${name}" cannot play: ${messageOf(fault)}`,
      remedy: 'It is tried again while the rest plays. If this recurs, encode it again as H.264.',
    });
  }
}
