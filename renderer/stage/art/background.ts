import type { Color } from '../../../shared/timeline/frame.ts';
import { type Rect, snapped } from '../rect.ts';
import { type Art, opaque, type Patch } from './art.ts';

function solid(fill: string): Art {
  return {
    key: fill,
    width: 1,
    height: 1,
    paint(context) {
      context.fillStyle = fill;
      context.fillRect(0, 0, 1, 1);
    },
  };
}

/** A quarter of a disc. `column` and `row` are 0 or 1, and say which. */
function corner(fill: string, radius: number, column: number, row: number): Art {
  return {
    key: `${fill} corner ${radius} ${column} ${row}`,
    width: radius,
    height: radius,
    paint(context) {
      context.fillStyle = fill;
      context.arc((1 - column) * radius, (1 - row) * radius, radius, 0, 2 * Math.PI);
      context.fill();
    },
  };
}

/** Three stretched bands and four corners, so a panel of any size needs next to no pixels. */
export function backgroundPatches(
  box: Rect & { readonly cornerRadius: number; readonly opacity: number },
  color: Color,
): Patch[] {
  if (color.a === 0) return [];
  const { x, y, width, height } = snapped(box);
  const alpha = (color.a / 255) * (box.opacity / 100);
  const fill = opaque(color);
  const art = solid(fill);
  const radius = Math.floor(Math.min(Math.round(box.cornerRadius), width / 2, height / 2));
  if (radius <= 0) return [{ art, alpha, x, y, width, height }];

  const patches: Patch[] = [{ art, alpha, x, y: y + radius, width, height: height - 2 * radius }];
  for (const row of [0, 1]) {
    const band = { alpha, y: y + row * (height - radius), height: radius };
    patches.push({ ...band, art, x: x + radius, width: width - 2 * radius });
    for (const column of [0, 1]) {
      const left = x + column * (width - radius);
      patches.push({ ...band, art: corner(fill, radius, column, row), x: left, width: radius });
    }
  }
  return patches;
}
