import type { ImageElement } from '../../../shared/timeline/frame.ts';
import { paintMedium } from '../paint-medium.ts';
import type { Picture } from '../pictures.ts';
import { fitted } from '../rect.ts';
import type { Patch } from './art.ts';

/** While a picture grows or shrinks it is painted at these steps of size and stretched between. */
const STEPS_PER_DOUBLING = 2;
/** Stretched art is kept to one texture, which has no seams. Every GPU takes this size. */
const LONGEST_STRETCHED_PX = 4096;

function stepAbove(px: number): number {
  const step = 2 ** (Math.ceil(Math.log2(px) * STEPS_PER_DOUBLING) / STEPS_PER_DOUBLING);
  return Math.min(step, LONGEST_STRETCHED_PX);
}

/** At rest a picture is painted at exactly its size on screen, and so drawn pixel for pixel. */
export function picturePatch(
  element: ImageElement,
  picture: Picture,
  url: string,
  resizing: boolean,
): Patch | undefined {
  const area = fitted(picture, element, element.fit);
  const width = Math.round(area.width);
  const height = Math.round(area.height);
  if (width < 1 || height < 1) return undefined;

  const longest = Math.max(area.width, area.height);
  const scale = resizing ? stepAbove(longest) / longest : 1;
  const whole = {
    width: Math.max(1, Math.round(area.width * scale)),
    height: Math.max(1, Math.round(area.height * scale)),
  };
  const { fit, cornerRadius } = element;
  const art = {
    key: `${url} ${whole.width} ${whole.height} ${fit} ${cornerRadius} ${resizing}`,
    ...whole,
    paint(context: OffscreenCanvasRenderingContext2D): void {
      context.imageSmoothingQuality = resizing ? 'medium' : 'high';
      paintMedium(context, picture, whole, { fit, cornerRadius });
    },
  };
  const alpha = element.opacity / 100;
  return { art, alpha, x: Math.round(area.x), y: Math.round(area.y), width, height };
}
