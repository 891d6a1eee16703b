import { messageOf } from '../../shared/diagnostic.ts';
import type { Frame, FrameElement, VideoElement } from '../../shared/timeline/frame.ts';
import type { Patch } from './art/art.ts';
import type { Painter } from './art/painter.ts';
import { fitted, overlap, snapped } from './rect.ts';
import type { Signals } from './trouble.ts';
import { onDisplay, turnedArt, type View } from './turn.ts';
import type { PlacedVideo, Plane } from './video/plane.ts';
import type { Planes } from './video/planes.ts';

/** Where a composition gets its parts. With no `planes`, videos are left out and not loaded. */
export interface Studio {
  readonly painter: Painter;
  readonly planes?: Planes;
  readonly signals: Signals;
}

/** A frame worked out for one screen, before anything is painted. Making it starts its loads. */
export class Composition {
  /** From back to front, in their places on the display. */
  readonly items: (Patch | PlacedVideo)[] = [];
  /** The elements whose value a shopper would see. */
  readonly shown: FrameElement[] = [];
  /** Each plane that it uses, with its position. */
  readonly planes = new Map<Plane, number>();
  /** A font, picture or video is on its way. One that has failed is not waited for. */
  isWaiting = false;
  /** It looks better if drawn again. */
  isProvisional = false;

  constructor(
    readonly frame: Frame,
    readonly view: View,
    exact: boolean,
    studio: Studio,
  ) {
    const visible = frame.elements.filter((element) => element.visible);
    for (const element of visible.sort((a, b) => a.depth - b.depth)) {
      try {
        if (element.type === 'video') this.addVideo(element, studio.planes);
        else this.addPainted(element, studio.painter, exact);
      } catch (thrown) {
        studio.signals.problem({
          code: 'screen/element-failed',
          cause: `The element "${element.id}" cannot be drawn: ${messageOf(thrown)}`,
          remedy: 'Check its value and size. The rest of the design plays without it.',
        });
      }
    }
  }

  private addPainted(
    element: Exclude<FrameElement, VideoElement>,
    painter: Painter,
    exact: boolean,
  ): void {
    const { background, content, lacks, provisional } = painter.paint(element, exact);
    for (const patch of background) this.addPatch(patch);
    for (const load of lacks) if (load.request().isAwaited) this.isWaiting = true;
    if (provisional) this.isProvisional = true;
    if (content === undefined) return;
    const placed = this.addPatch(content);
    if (placed.alpha > 0 && overlap(placed, this.view.display)) this.shown.push(element);
  }

  private addPatch(patch: Patch): Patch {
    const { view } = this;
    const placed =
      view.orientation === 0
        ? patch
        : { ...patch, ...onDisplay(patch, view), art: turnedArt(patch.art, view.orientation) };
    this.items.push(placed);
    return placed;
  }

  private addVideo(element: VideoElement, planes: Planes | undefined): void {
    const plane = planes?.request(element);
    if (plane === undefined) return;
    this.planes.set(plane, element.positionMs);
    if (plane.isLoading) this.isWaiting = true;
    const { size } = plane;
    if (size === undefined || element.opacity <= 0) return;
    const place = onDisplay(snapped(fitted(size, element, element.fit)), this.view);
    if (!overlap(place, this.view.display)) return;
    this.items.push({ ...place, element, plane, orientation: this.view.orientation });
    this.shown.push(element);
  }
}
