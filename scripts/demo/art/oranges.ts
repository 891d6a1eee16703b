import { blossom, dewdrop, FRESH, leaf, stalk } from './foliage.ts';
import { type Point, polar, roundShape, TURN, through, times } from './geometry.ts';
import { fill, oval, place, type Sheet, stroke } from './sheet.ts';

const PEEL = roundShape((angle) => 200 + 2.5 * Math.sin(angle * 2 + 1) + Math.sin(angle * 5));
const SEGMENTS = 11;
const RUBIES = ['#8c0c24', '#a81226', '#c41f2a', '#d8352c', '#73091f'];
const AMBERS = ['#e8482a', '#f4702c', '#d62d2a', '#fa9238'];

export function oranges(sheet: Sheet): string[] {
  const sprig = (at: Point, degrees: number, length: number, curl: number): string =>
    sheet.raised(9, place(at, degrees, 1, leaf(sheet, { length, width: length * 0.23, curl })));
  return [
    sprig([330, 560], 172, 290, -0.14),
    sprig([720, 620], -12, 250, 0.16),
    sprig([560, 780], 48, 220, 0.15),
    sprig([560, 215], -150, 290, -0.12),
    sprig([575, 200], -48, 240, 0.2),
    sheet.raised(20, place([340, 440], -12, 0.93, whole(sheet))),
    sheet.raised(22, place([655, 455], 6, 1.12, whole(sheet))),
    sheet.raised(
      6,
      stalk(sheet, 'M520 92Q535 170 590 205T642 281', 15),
      stalk(sheet, 'M548 168Q330 170 286 305', 11),
    ),
    sprig([590, 212], -4, 340, 0.26),
    sprig([420, 205], 178, 290, -0.2),
    sheet.raised(22, place([405, 700], -12, 1.12, half(sheet))),
    sheet.raised(14, place([765, 755], -26, 0.8, wedge(sheet))),
    sheet.raised(7, place([505, 255], 10, 0.78, blossom(sheet, 30))),
    sheet.raised(7, place([165, 640], 40, 0.62, blossom(sheet, 30))),
  ];
}

function whole(sheet: Sheet): string {
  const skin = sheet.radial([-65, -80], 320, [
    [0, '#ffc043'],
    [0.35, '#fb921a'],
    [0.7, '#e85a12'],
    [1, '#a92a12'],
  ]);
  const pores = times(1500, () => {
    const out = Math.sqrt(sheet.between(0, 1));
    const angle = sheet.between(0, TURN);
    const size = sheet.between(0.8, 1.7);
    const foreshortened = size * Math.sqrt(1.1 - out * out);
    return oval(polar(out * 200, angle), [foreshortened, size], (angle / TURN) * 360, '#a5380a40');
  });
  const button = roundShape((angle) => 15 + 4 * Math.cos(angle * 5));
  return sheet.solid(
    PEEL,
    skin,
    sheet.sheen(34, 0.2, oval([95, 75], [125, 70], -48, '#a5121f90')),
    sheet.rim(PEEL, '#7c170c90', 60, [-14, -20]),
    sheet.rim(PEEL, '#ff9a4ad0', 13, [-1, -2]),
    ...pores,
    sheet.relief(0.17, 1.6, 0.55),
    sheet.sheen(20, 0.24, oval([-78, -76], [62, 36], -42, '#fff8e0e8')),
    sheet.blurred(9, oval([-28, -152], [36, 19], -8, '#b9500c90')),
    `<g transform="translate(-28 -154) scale(1.1 .7)">${fill(button, FRESH[0])}</g>`,
    place([92, -12], 0, 1.1, dewdrop(sheet)),
    place([120, 22], 0, 0.65, dewdrop(sheet)),
  );
}

function half(sheet: Sheet): string {
  const side = sheet.linear(
    [-150, -50],
    [150, 190],
    [
      [0, '#f58a1c'],
      [0.7, '#d9500f'],
      [1, '#a52a10'],
    ],
  );
  return (
    place([8, 12], 0, 0.99, sheet.solid(PEEL, side, sheet.relief(0.17, 1.8, 0.6))) +
    `<g transform="translate(0 -10) scale(1 .92)">${face(sheet)}</g>`
  );
}

function wedge(sheet: Sheet): string {
  const peel = sheet.solid('M-200 0A200 218 0 0 0 200 0Z', '#d2500f', sheet.relief(0.17, 1.8, 0.6));
  return peel + sheet.solid('M-205 -4Q0 -16 205 -4V210H-205Z', 'none', face(sheet));
}

function face(sheet: Sheet): string {
  const rind = sheet.radial([0, 0], 200, [
    [0.84, '#fff3d8'],
    [0.915, '#ffe3ab'],
    [0.955, '#ffb030'],
    [1, '#ee7412'],
  ]);
  const walls = times(
    SEGMENTS,
    (index) => ((index + sheet.between(-0.14, 0.14)) / SEGMENTS) * TURN,
  );
  const segments = walls.map((from, index) =>
    segment(sheet, from, walls[index + 1] ?? (walls[0] ?? 0) + TURN),
  );
  return sheet.solid(
    PEEL,
    rind,
    sheet.blurred(3, oval([0, 0], [174, 174], 0, '#f9b99a')),
    ...segments,
    sheet.blurred(
      2,
      fill(
        roundShape((angle) => 15 + 3 * Math.sin(angle * SEGMENTS)),
        '#fff0d6',
      ),
    ),
  );
}

/** One segment between two angles, packed with juice sacs. */
function segment(sheet: Sheet, from: number, to: number): string {
  const at = (radius: number, share: number): Point => polar(radius, from + (to - from) * share);
  const curve = (...points: Point[]): string => `Q${points.flat().join(' ')}`;
  const outline =
    through([at(17, 0.5), at(32, 0.13), at(146, 0.025)]) +
    curve(at(169, 0.025), at(171, 0.2)) +
    curve(at(176, 0.5), at(171, 0.8)) +
    curve(at(169, 0.975), at(146, 0.975)) +
    `L${at(32, 0.87).join(' ')}Z`;
  const sacs = times(120, () => {
    const radius = 175 * Math.sqrt(sheet.between(0.02, 1));
    const share = sheet.between(0, 1);
    const degrees = ((from + (to - from) * share) / TURN) * 360 + sheet.between(-9, 9);
    const color = sheet.pick(radius + sheet.between(-55, 55) > 95 ? RUBIES : AMBERS);
    const sac = 'M-17 0Q3 -8 15 0Q3 8 -17 0Z';
    const glint =
      sheet.between(0, 1) < 0.22 ? stroke('M-3 -2Q3 -3.4 8 -1.6', '#ffe9dfc0', 1.3) : '';
    const body = fill(sac, `${color}c0`) + stroke(sac, '#ff9d7a38', 0.7);
    return place(at(radius, share), degrees, sheet.between(0.7, 1.25), body, glint);
  });
  const flesh = sheet.radial([0, 0], 175, [
    [0.1, '#f77f34'],
    [0.5, '#d22b28'],
    [1, '#8c0c24'],
  ]);
  return sheet.solid(outline, flesh, ...sacs, sheet.rim(outline, '#ff8a4a90', 7, [0, 0]));
}
