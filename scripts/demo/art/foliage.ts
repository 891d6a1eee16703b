import { type Point, polar, TURN, through, times } from './geometry.ts';
import { fill, oval, place, type Sheet, stroke } from './sheet.ts';

export interface LeafShape {
  readonly length: number;
  /** From the midrib to the edge. */
  readonly width: number;
  /** How far the tip curls sideways, as a share of the length. */
  readonly curl: number;
  /** Teeth along each edge; none is a smooth leaf. */
  readonly teeth?: number;
  /** Below 1 the leaf is widest near its stalk, above 1 near its tip. */
  readonly belly?: number;
  readonly greens?: Greens;
}

type Greens = readonly [dark: string, middle: string, light: string];

const GLOSSY: Greens = ['#123f24', '#2a7236', '#74ac48'];
export const FRESH: Greens = ['#24591f', '#4c9230', '#a6cb55'];

/** A veined leaf that grows from the origin to the right. */
export function leaf(sheet: Sheet, shape: LeafShape): string {
  const { length, width, teeth = 0, greens: [dark, middle, light] = GLOSSY } = shape;
  const steps = times(201, (step) => step / 200);
  const edge = (side: number): Point[] =>
    steps.map((along) => {
      const tooth = teeth ? 0.84 + 0.16 * ((along * teeth) % 1) ** 0.7 : 1;
      const ripple = 1 + 0.025 * Math.sin(along * 21 + side);
      return onLeaf(shape, along, side * tooth * ripple);
    });
  const midrib = steps.map((along) => onLeaf(shape, along, 0));
  const outline = `${through([...edge(-1), ...edge(1).reverse()])}Z`;
  const veinCount = teeth || Math.min(8, Math.round(width / 7));
  const veins = (shift: number): string =>
    times(veinCount * 2, (index) => {
      const from = (index / (veinCount * 2)) * 0.86 + shift;
      const side = index % 2 ? 1 : -1;
      const reach = times(9, (step) => step / 8);
      return through(
        reach.map((out) => onLeaf(shape, from + 0.17 * out ** 1.4, side * out * 0.94)),
      );
    }).join('');

  return sheet.solid(
    outline,
    sheet.linear(
      [length * 0.3, 0],
      [length * 0.4, width * 1.5],
      [
        [0, dark],
        [1, middle],
      ],
    ),
    fill(
      through([...edge(-1), ...midrib.toReversed()]),
      sheet.linear(
        [length * 0.1, width * 0.5],
        [length * 0.6, -width],
        [
          [0, middle],
          [1, light],
        ],
      ),
    ),
    sheet.blurred(width / 14, stroke(veins(0.012), `${dark}90`, width / 9)),
    sheet.blurred(width / 11, stroke(veins(0.06), '#eaffc42e', width / 7)),
    stroke(veins(0), `${light}a0`, width / 48),
    sheet.rim(outline, `${dark}80`, width / 6, [0, 0]),
    fill(
      through([
        ...midrib.map(([x, y]): Point => [x, y - (1 - x / length) * width * 0.075]),
        ...midrib.toReversed(),
      ]),
      '#c3dc7c',
    ),
    stroke(outline, `${light}90`, width / 30),
  );
}

/** `along` runs from stalk to tip; `across` from -1 at one edge to 1 at the other. */
function onLeaf(
  { length, width, curl, belly = 0.85 }: LeafShape,
  along: number,
  across: number,
): Point {
  const at = Math.min(along, 1);
  const half = width * Math.sin(Math.PI * at ** belly) ** 0.9 * (1 - 0.25 * at ** 4);
  const [dx, dy] = polar(half * across, Math.atan(2 * curl * at) + TURN / 4);
  return [length * at + dx, curl * length * at * at + dy];
}

/** A rounded stalk along a path. */
export function stalk(sheet: Sheet, path: string, width: number, greens: Greens = FRESH): string {
  const [dark, middle, light] = greens;
  const lit = (share: number, color: string): string =>
    place(
      [-width * (1 - share) * 0.22, -width * (1 - share) * 0.26],
      0,
      1,
      stroke(path, color, width * share),
    );
  return stroke(path, dark, width) + sheet.blurred(width / 14, lit(0.66, middle), lit(0.2, light));
}

/** A white flower of five petals, 100 units in radius; `plump` is half a petal's width. */
export function blossom(sheet: Sheet, plump: number): string {
  const petal = `M0 0C20 ${-plump} 96 ${-plump * 1.3} 100 0C96 ${plump * 1.3} 20 ${plump} 0 0Z`;
  const white = sheet.radial([0, 0], 100, [
    [0.1, '#cfd48a'],
    [0.42, '#f8f1dc'],
    [0.8, '#fffefa'],
  ]);
  const creases = stroke('M20 0H78M22 -4Q50 -16 72 -15M22 4Q50 16 72 15', '#b9a98430', 1.6);
  const petals = times(5, (index) => {
    const shaded = sheet.solid(petal, white, sheet.rim(petal, '#cdbb9c70', 10, [0, -4]), creases);
    return place(
      [0, 0],
      index * 72 + sheet.between(-5, 5),
      sheet.between(0.94, 1.04),
      sheet.raised(2, shaded),
    );
  });
  const stamens = times(22, (index) => {
    const tip = polar(sheet.between(24, 38), (index / 22) * TURN);
    const anther = oval(
      tip,
      [4.6, 3],
      (index / 22) * 360,
      sheet.pick(['#f0a91c', '#f7c531', '#dd8f12']),
    );
    return stroke(through([[0, 0], tip]), '#e3d57a', 1.8) + anther;
  });
  const heart = sheet.radial([-4, -5], 20, [
    [0, '#eef08a'],
    [1, '#9db52e'],
  ]);
  return petals.join('') + sheet.raised(1.5, ...stamens, oval([0, 0], [15, 15], 0, heart));
}

/** A drop of water, 10 units in radius. */
export function dewdrop(sheet: Sheet): string {
  const water = sheet.linear(
    [-7, -8],
    [6, 9],
    [
      [0, '#20000055'],
      [0.55, '#ffffff10'],
      [1, '#ffffff90'],
    ],
  );
  return (
    sheet.blurred(1.2, stroke('M9 3A9 10 0 0 1 -2 12', '#20000060', 3)) +
    oval([0, 0], [9, 10.5], 0, water) +
    oval([-3, -4.5], [2.6, 1.7], -40, '#fff')
  );
}
