import { messageOf } from '../../../shared/diagnostic.ts';
import type { RendererChoice } from '../../../shared/link.ts';
import type { RendererName } from '../../../shared/stage-view.ts';
import type { Surface } from '../surface.ts';
import { backOffMs, type Signals } from '../trouble.ts';
import { chooseRenderer } from './choose-renderer.ts';
import { Layer } from './layer.ts';
import { createRenderer, type PixiRenderer } from './pixi.ts';
import type { Quad } from './rasters.ts';

/** Browsers allow a page about 16 contexts. Layers beyond these use the canvas renderer. */
const MOST_WEBGL_LAYERS = 6;
/** WebGL is given up after this many losses with no calm spell between them. */
const MOST_LOSSES = 3;
const CALM_MS = 60_000;
/** Room in the stacking order for the videos under each canvas. */
export const Z_PER_STRATUM = 10_000;

/** The Pixi canvases, made when a frame needs them and made again when one loses its pixels. */
export class Layers {
  name: RendererName;
  /** The frames so far in which any canvas changed. */
  draws = 0;
  private layers: Layer[] = [];
  private losses = 0;
  private lostAtMs = -Infinity;
  private lost = false;
  private isAdding = false;

  constructor(
    choice: RendererChoice,
    private readonly surface: Surface,
    private readonly signals: Signals,
  ) {
    this.name = chooseRenderer(choice);
  }

  /** Says whether there are so many. If not, it makes them and signals a change. */
  provide(count: number): boolean {
    if (this.isAdding) return false;
    if (this.lost && performance.now() - this.lostAtMs >= backOffMs(this.losses - MOST_LOSSES)) {
      this.dispose();
    }
    if (this.layers.length < count) void this.add(count);
    return !this.isAdding;
  }

  show(strata: readonly { readonly quads: readonly Quad[] }[]): void {
    const drew = this.layers.map((layer, index) => layer.show(strata[index]?.quads ?? []));
    if (drew.includes(true)) this.draws += 1;
  }

  copyTo(context: OffscreenCanvasRenderingContext2D, index: number): void {
    this.layers[index]?.copyTo(context);
  }

  dispose(): void {
    for (const layer of this.layers) layer.dispose();
    this.layers = [];
    this.lost = false;
  }

  private async add(count: number): Promise<void> {
    this.isAdding = true;
    while (this.layers.length < count) {
      const index = this.layers.length;
      const renderer = await this.rendererFor(index);
      const zIndex = (index + 1) * Z_PER_STRATUM;
      this.layers.push(new Layer(renderer, this.surface, zIndex, () => this.onLost()));
    }
    this.isAdding = false;
    this.signals.changed();
  }

  private async rendererFor(index: number): Promise<PixiRenderer> {
    if (this.name === 'webgl' && index < MOST_WEBGL_LAYERS) {
      try {
        return await createRenderer('webgl');
      } catch (thrown) {
        this.giveUpWebGl(`WebGL cannot start: ${messageOf(thrown)}`);
      }
    }
    return createRenderer('canvas');
  }

  private onLost(): void {
    if (this.lost) return;
    this.lost = true;
    const nowMs = performance.now();
    this.losses = nowMs - this.lostAtMs > CALM_MS ? 1 : this.losses + 1;
    this.lostAtMs = nowMs;
    this.signals.problem({
      code: 'screen/context-lost',
      cause: 'The graphics driver dropped the picture, so it is drawn again.',
      remedy: 'If this recurs, update the graphics driver or play with --renderer canvas.',
    });
    if (this.name === 'webgl' && this.losses >= MOST_LOSSES) {
      this.giveUpWebGl(`WebGL lost its context ${this.losses} times in a row.`);
    }
    this.signals.changed();
  }

  private giveUpWebGl(cause: string): void {
    this.name = 'canvas';
    const remedy = 'The canvas renderer is used instead. Check the graphics driver.';
    this.signals.problem({ code: 'screen/no-webgl', cause, remedy });
  }
}
