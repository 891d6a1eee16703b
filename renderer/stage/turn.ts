// Art is painted already turned. A compositor without a GPU is slow to turn a whole canvas.
import type { Orientation, Size } from '../../shared/timeline/frame.ts';
import type { Art } from './art/art.ts';
import type { Rect } from './rect.ts';

/** How a design lies on the display, in device pixels. */
export interface View {
  readonly display: Rect;
  /** The design's own size, before it is turned. */
  readonly canvas: Size;
  readonly orientation: Orientation;
}

/** It also turns a size back. */
export function turnedSize({ width, height }: Size, orientation: Orientation): Size {
  return orientation % 180 === 0 ? { width, height } : { width: height, height: width };
}

/** Where a rectangle of the design's canvas lies on the display. */
export function onDisplay({ x, y, width, height }: Rect, { canvas, orientation }: View): Rect {
  const fromRight = canvas.width - x - width;
  const fromBottom = canvas.height - y - height;
  switch (orientation) {
    case 0:
      return { x, y, width, height };
    case 90:
      return { x: fromBottom, y: x, width: height, height: width };
    case 180:
      return { x: fromRight, y: fromBottom, width, height };
    case 270:
      return { x: y, y: fromRight, width: height, height: width };
  }
}

/** Where the top left corner of something upright ends up, within its turned box. */
export function turnedCorner(box: Size, orientation: Orientation): [x: number, y: number] {
  const x = orientation === 90 || orientation === 180 ? box.width : 0;
  return [x, orientation >= 180 ? box.height : 0];
}

/** After this, what is painted upright fills the turned box. */
export function turnContext(
  context: OffscreenCanvasRenderingContext2D,
  box: Size,
  orientation: Orientation,
): void {
  // A DOMMatrix turns by right angles exactly, which keeps edges on whole pixels.
  const turn = new DOMMatrix().translate(...turnedCorner(box, orientation)).rotate(orientation);
  context.setTransform(context.getTransform().multiply(turn));
}

export function turnedArt(art: Art, orientation: Orientation): Art {
  const box = turnedSize(art, orientation);
  return {
    ...box,
    key: `${orientation}° ${art.key}`,
    paint(context) {
      turnContext(context, box, orientation);
      art.paint(context);
    },
  };
}
