import type { Size } from '../../shared/timeline/frame.ts';
import { type Point, seededRandom, TURN, times } from './art/geometry.ts';
import { fill, place, stroke } from './art/sheet.ts';

interface Bough {
  /** Where it enters, as shares of the picture's width and height. */
  readonly root: Point;
  readonly degrees: number;
  readonly length: number;
}

/** The picture's shorter side, in the units used here. */
const SHORT_SIDE = 1000;
const SHADE = '#0c2a20';
const LEAF = 'M0 0C30 -27 84 -24 132 0C84 20 30 25 0 0Z';

const NEAR: readonly Bough[] = [
  { root: [1.02, -0.08], degrees: 112, length: 620 },
  { root: [0.68, -0.08], degrees: 146, length: 560 },
  { root: [0.16, -0.08], degrees: 112, length: 250 },
  { root: [0.58, 0.9], degrees: -102, length: 460 },
];
const FAR: readonly Bough[] = [
  { root: [0.34, -0.14], degrees: 120, length: 700 },
  { root: [0.84, -0.12], degrees: 112, length: 860 },
  { root: [-0.06, 0.8], degrees: -24, length: 640 },
];

/**
 * Sunlight on a green wall, through branches that sway, as SVG. `phase` runs from 0 to 1 over
 * the loop, and every motion makes a whole number of swings in it, so the loop has no seam.
 */
export function backdrop(size: Size, phase: number): string {
  const scale = SHORT_SIDE / Math.min(size.width, size.height);
  const [width, height] = [size.width * scale, size.height * scale];
  const random = seededRandom(3840);
  const shadows = (boughs: readonly Bough[], zoom: number): string =>
    boughs
      .map(({ root: [x, y], degrees, length }) => {
        const sway = 2.2 * Math.sin(TURN * (phase + random()));
        return place(
          [x * width, y * height],
          degrees + sway,
          zoom,
          twig(length / zoom, phase, random),
        );
      })
      .join('');
  return `<svg viewBox="0 0 ${width} ${height}" color-interpolation-filters="sRGB">
    <radialGradient id="sun" cx=".56" cy=".12" r=".95">
      <stop stop-color="#44744a"/><stop offset=".45" stop-color="#22523a"/>
      <stop offset="1" stop-color="${SHADE}"/>
    </radialGradient>
    <filter id="near"><feGaussianBlur stdDeviation="4.5"/></filter>
    <filter id="far"><feGaussianBlur stdDeviation="11"/></filter>
    <rect width="${width}" height="${height}" fill="url(#sun)"/>
    <g filter="url(#far)" opacity=".45">${shadows(FAR, 1.5)}</g>
    <g filter="url(#near)" opacity=".55">${shadows(NEAR, 1)}</g>
  </svg>`;
}

/** A curving twig with leaves on alternate sides, from the origin to the right. */
function twig(length: number, phase: number, random: () => number): string {
  const count = Math.round(length / 42);
  const bend = (random() - 0.5) * 0.5 + 0.03 * Math.sin(TURN * (phase + random()));
  const leaves = times(count + 1, (index) => {
    const along = index / count;
    const spread = index === count ? 0 : (index % 2 ? 1 : -1) * (32 + 26 * random());
    const flutter = 4.5 * Math.sin(TURN * (2 * phase + random()));
    const heading = (Math.atan(2 * bend * along) / TURN) * 360;
    const at: Point = [length * along, bend * length * along * along];
    return place(at, heading + spread + flutter, 0.8 + 0.45 * random(), fill(LEAF, SHADE));
  });
  return stroke(`M0 0Q${length / 2} 0 ${length} ${bend * length}`, SHADE, 6) + leaves.join('');
}
