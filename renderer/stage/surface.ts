import type { Orientation, Size } from '../../shared/timeline/frame.ts';
import type { Rect } from './rect.ts';

/** The design's canvas as a box in the page: measured in device pixels and turned as a whole. */
export class Surface {
  readonly root = document.createElement('div');
  /** The canvas, before rotation. */
  screen: Rect = { x: 0, y: 0, width: 1, height: 1 };
  /** Goes up when the size, pixel ratio or orientation changes. */
  layout = 0;
  private orientation: Orientation = 0;
  private pixelRatio = 1;
  private display: Size = { width: 1, height: 1 };
  private stale = true;
  private readonly frame = document.createElement('div');
  private readonly observer: ResizeObserver;

  constructor(
    container: HTMLElement,
    private readonly upright: boolean,
    onResize: () => void,
  ) {
    const clipped = { overflow: 'hidden', contain: 'strict' };
    Object.assign(this.frame.style, clipped, { width: '100%', height: '100%', background: '#000' });
    Object.assign(this.root.style, clipped, { position: 'absolute', transformOrigin: '0 0' });
    this.frame.append(this.root);
    container.append(this.frame);
    this.measure();
    this.observer = new ResizeObserver(() => {
      if (this.measure()) onResize();
    });
    this.observer.observe(this.frame);
  }

  /** Reads the container's size and the pixel ratio, and says whether either has changed. */
  measure(): boolean {
    const ratio = window.devicePixelRatio;
    const style = getComputedStyle(this.frame);
    const pixels = (length: string): number => Math.round(Number.parseFloat(length) * ratio) || 1;
    const display = { width: pixels(style.width), height: pixels(style.height) };
    const { width, height } = this.display;
    const same = ratio === this.pixelRatio && display.width === width && display.height === height;
    this.display = display;
    this.pixelRatio = ratio;
    this.stale ||= !same;
    return !same;
  }

  /** The canvas that a design of this orientation has. */
  screenFor(orientation: Orientation): Rect {
    const { width, height } = this.display;
    const sideways = !this.upright && orientation % 180 !== 0;
    return { x: 0, y: 0, width: sideways ? height : width, height: sideways ? width : height };
  }

  turnTo(wanted: Orientation): void {
    const orientation = this.upright ? 0 : wanted;
    if (orientation === this.orientation && !this.stale) return;
    this.stale = false;
    this.orientation = orientation;
    this.screen = this.screenFor(orientation);
    this.layout += 1;
    const [x, y] = this.turnedOrigin();
    const turn = `translate(${this.css(x)}, ${this.css(y)}) rotate(${orientation}deg)`;
    this.place(this.root, this.screen);
    this.root.style.transform = orientation === 0 ? '' : turn;
  }

  place(element: HTMLElement, { x, y, width, height }: Rect): void {
    const { style } = element;
    style.left = this.css(x);
    style.top = this.css(y);
    style.width = this.css(width);
    style.height = this.css(height);
  }

  css(devicePx: number): string {
    return `${devicePx / this.pixelRatio}px`;
  }

  /** The size of the display, and the turn that takes the canvas onto it. */
  get view(): Size & { readonly transform: DOMMatrix } {
    const { width, height } = this.screen;
    const size =
      this.orientation % 180 === 0 ? { width, height } : { width: height, height: width };
    const transform = new DOMMatrix().translate(...this.turnedOrigin()).rotate(this.orientation);
    return { ...size, transform };
  }

  dispose(): void {
    this.observer.disconnect();
    this.frame.remove();
  }

  /** Where the canvas's top left corner lies on the display. */
  private turnedOrigin(): [x: number, y: number] {
    const { width, height } = this.screen;
    if (this.orientation === 90) return [height, 0];
    if (this.orientation === 180) return [width, height];
    return [0, this.orientation === 270 ? width : 0];
  }
}
