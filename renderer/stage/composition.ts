import { messageOf } from '../../shared/diagnostic.ts';
import type { Frame, FrameElement, VideoElement } from '../../shared/timeline/frame.ts';
import type { Patch } from './art/art.ts';
import type { Painter } from './art/painter.ts';
import { fitted, overlap, type Rect, snapped } from './rect.ts';
import type { Signals } from './trouble.ts';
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
  /** From back to front. */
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
    readonly screen: Rect,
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
    for (const patch of background) this.items.push(patch);
    for (const load of lacks) if (load.request().isAwaited) this.isWaiting = true;
    if (provisional) this.isProvisional = true;
    if (content === undefined) return;
    this.items.push(content);
    if (content.alpha > 0 && overlap(content, this.screen)) this.shown.push(element);
  }

  private addVideo(element: VideoElement, planes: Planes | undefined): void {
    const plane = planes?.request(element);
    if (plane === undefined) return;
    this.planes.set(plane, element.positionMs);
    if (plane.isLoading) this.isWaiting = true;
    const place = plane.size && snapped(fitted(plane.size, element, element.fit));
    if (place === undefined || element.opacity <= 0 || !overlap(place, this.screen)) return;
    this.items.push({ ...place, element, plane });
    this.shown.push(element);
  }
}
