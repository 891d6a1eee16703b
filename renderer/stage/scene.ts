import type { RendererChoice } from '../../shared/link.ts';
import type { Frame } from '../../shared/timeline/frame.ts';
import { Painter } from './art/painter.ts';
import { Composition } from './composition.ts';
import { Layers } from './layers/layers.ts';
import type { Texture } from './layers/pixi.ts';
import { type Quad, Rasters } from './layers/rasters.ts';
import { Strata } from './layers/strata.ts';
import { memoryCanvas } from './memory-canvas.ts';
import { Pictures } from './pictures.ts';
import { overlap } from './rect.ts';
import type { Surface } from './surface.ts';
import { Fonts } from './text/fonts.ts';
import type { Signals } from './trouble.ts';
import type { View } from './turn.ts';
import type { VideoSettings } from './video/deck.ts';
import type { PlacedVideo } from './video/plane.ts';
import { Planes } from './video/planes.ts';

/** Painting ahead gives way after this long, so that it does not hold up a moving scene. */
const PREPARE_SLICE_MS = 3;

/** Everything that holds pixels: puts a composition on screen, and keeps the next ones ready. */
export class Scene {
  readonly fonts: Fonts;
  readonly planes: Planes;
  readonly layers: Layers;
  readonly rasters = new Rasters();
  private readonly pictures: Pictures;
  private readonly painter: Painter;
  /** A second one, so that looking ahead does not disturb what the first remembers. */
  private readonly aheadPainter: Painter;
  private drawn: Composition | undefined;
  private strata = new Strata<PlacedVideo, Quad>();
  private quads: readonly Quad[] = [];
  private aheadTextures = new Set<Texture>();

  constructor(
    readonly surface: Surface,
    renderer: RendererChoice,
    private readonly signals: Signals,
  ) {
    this.fonts = new Fonts(signals);
    this.pictures = new Pictures(signals);
    this.planes = new Planes(surface, signals, renderer === 'webgl');
    this.layers = new Layers(renderer, surface, signals);
    this.painter = new Painter(this.fonts, this.pictures, signals.problem);
    this.aheadPainter = new Painter(this.fonts, this.pictures);
  }

  /** For drawing now. Unless `exact`, a picture whose size is changing may be stretched. */
  compose(frame: Frame, view: View, exact: boolean): Composition {
    const { painter, planes, signals } = this;
    return new Composition(frame, view, exact, { painter, planes, signals });
  }

  /** For drawing later. A decoder is spent on its videos only if that is `soon`. */
  composeAhead(frame: Frame, view: View, soon: boolean): Composition {
    const studio = { painter: this.aheadPainter, signals: this.signals };
    return new Composition(frame, view, true, soon ? { ...studio, planes: this.planes } : studio);
  }

  /**
   * Changes every canvas and video in one go. With no `settings` the videos stand still.
   * Returns false if a canvas must first be made; `changed` is then signalled before any paint.
   */
  draw(composition: Composition, settings?: VideoSettings): boolean {
    const { items, view } = composition;
    const strata = new Strata<PlacedVideo, Quad>();
    const quads: Quad[] = [];
    for (const item of items) {
      if ('plane' in item) {
        strata.addVideo(item);
        continue;
      }
      for (const quad of this.rasters.quadsOf(item, view.display)) {
        quads.push(quad);
        if (quad.alpha > 0 && overlap(quad, view.display)) strata.addQuad(quad);
      }
    }
    if (!this.layers.provide(strata.all.length)) return false;

    this.layers.show(strata.all);
    this.planes.show(strata.all, settings);
    this.drawn = composition;
    this.strata = strata;
    this.quads = quads;
    if (this.rasters.hasGrown) this.sweepTextures();
    return true;
  }

  /**
   * Paints and cues what these will need, nearest first, and frees what neither they nor the
   * screen use. Returns false when it ran out of time and should be called again.
   */
  prepare(soon: readonly Composition[], later: readonly Composition[]): boolean {
    const planes = new Map(soon.toReversed().flatMap((composition) => [...composition.planes]));
    for (const [plane, positionMs] of planes) this.planes.prepare(plane, positionMs);
    this.planes.keep(new Set([...planes.keys(), ...(this.drawn?.planes.keys() ?? [])]));

    const compositions = [...(this.drawn ? [this.drawn] : []), ...soon, ...later];
    const elements = compositions.flatMap(({ frame }) => frame.elements);
    const ids = new Set(elements.map((element) => element.id));
    this.painter.keep(ids);
    this.aheadPainter.keep(ids);
    const images = elements.filter((element) => element.type === 'image');
    this.pictures.sweep(new Set(images.flatMap((image) => image.medium?.url ?? [])));
    return this.paintAhead(soon.filter((composition) => !composition.isWaiting));
  }

  /** What is on screen, as the display shows it. */
  capture(): Promise<Blob> {
    const { width, height } = this.surface.display;
    const context = memoryCanvas(width, height);
    context.fillRect(0, 0, width, height);
    for (const [index, { videos }] of this.strata.all.entries()) {
      for (const video of videos) video.plane.copyTo(context, video, this.surface.display);
      this.layers.copyTo(context, index);
    }
    return context.canvas.convertToBlob();
  }

  dispose(): void {
    this.layers.dispose();
    this.planes.keep(new Set());
    this.rasters.keep(new Set());
    this.pictures.clear();
    this.fonts.dispose();
    this.surface.dispose();
  }

  private paintAhead(compositions: readonly Composition[]): boolean {
    const textures = new Set<Texture>();
    const paintedBefore = this.rasters.painted;
    const stopAtMs = performance.now() + PREPARE_SLICE_MS;
    for (const { items, view } of compositions) {
      for (const item of items) {
        if ('plane' in item) continue;
        if (this.rasters.painted > paintedBefore && performance.now() > stopAtMs) {
          this.aheadTextures = textures;
          return false;
        }
        for (const { texture } of this.rasters.quadsOf(item, view.display)) textures.add(texture);
      }
    }
    this.aheadTextures = textures;
    this.sweepTextures();
    return true;
  }

  private sweepTextures(): void {
    this.rasters.keep(new Set([...this.quads.map((quad) => quad.texture), ...this.aheadTextures]));
  }
}
