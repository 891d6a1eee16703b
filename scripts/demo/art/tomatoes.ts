import { dewdrop, FRESH, leaf, stalk } from './foliage.ts';
import { type Point, polar, roundShape, TURN, times } from './geometry.ts';
import { fill, oval, place, type Sheet, stroke } from './sheet.ts';

const FRUIT = roundShape((angle) => {
  const dip = 11 * Math.exp(-(((angle - TURN * 0.75) / 0.3) ** 2));
  return 157 + 7 * Math.cos(angle * 2) + 1.2 * Math.sin(angle * 5) - dip;
});
const CROWN: Point = [0, -104];

export function tomatoes(sheet: Sheet): string[] {
  const basil = (at: Point, degrees: number, length: number, curl: number): string => {
    const shape = { length, width: length * 0.33, curl, belly: 0.78, greens: FRESH };
    return sheet.raised(8, place(at, degrees, 1, leaf(sheet, shape)));
  };
  const frond = (at: Point, degrees: number, length: number, curl: number): string =>
    sheet.raised(
      8,
      place(at, degrees, 1, leaf(sheet, { length, width: length * 0.27, curl, teeth: 6 })),
    );
  const vine = [
    stalk(sheet, 'M470 165Q380 170 340 225T321 296', 15),
    stalk(sheet, 'M500 215Q600 180 650 225T678 292', 15),
    stalk(sheet, 'M512 380Q430 410 350 490T262 585', 14),
    stalk(sheet, 'M420 80Q490 160 506 260T520 500', 21),
  ];
  return [
    frond([450, 130], -176, 280, -0.16),
    frond([470, 150], -24, 300, 0.14),
    frond([730, 480], 4, 250, 0.12),
    frond([260, 520], -166, 230, -0.1),
    sheet.raised(18, place([335, 400], -8, 1, whole(sheet))),
    sheet.raised(18, place([668, 400], 6, 1.06, whole(sheet))),
    sheet.raised(18, place([245, 680], 10, 0.92, whole(sheet))),
    sheet.raised(22, place([520, 625], 0, 1.2, whole(sheet))),
    sheet.raised(8, ...vine),
    sheet.raised(20, place([755, 755], 14, 1.02, half(sheet))),
    basil([505, 850], 172, 190, -0.12),
    basil([505, 850], 24, 160, 0.1),
    basil([505, 850], 112, 105, 0.1),
    basil([505, 850], -58, 90, 0.14),
  ];
}

function skin(sheet: Sheet): string {
  return sheet.radial([-48, -50], 250, [
    [0, '#ff7440'],
    [0.35, '#f0351c'],
    [0.72, '#c81612'],
    [1, '#8a0c10'],
  ]);
}

function whole(sheet: Sheet): string {
  const creases =
    'M0 -104Q-70 -112 -112 -74M0 -104Q70 -116 116 -70M0 -104Q-36 -80 -44 -36M0 -104Q46 -78 54 -34';
  const window = 'M-116 -22Q-112 -58 -82 -78L-58 -54Q-78 -36 -82 -10Z';
  const body = sheet.solid(
    FRUIT,
    skin(sheet),
    sheet.blurred(8, stroke(creases, '#9c100c68', 11), oval(CROWN, [38, 20], 0, '#8a2a08b0')),
    sheet.rim(FRUIT, '#70080e90', 52, [-13, -17]),
    sheet.rim(FRUIT, '#ff8050d0', 12, [-1, -2]),
    sheet.blurred(18, oval([-82, -36], [50, 30], -58, '#ffe3d070')),
    sheet.blurred(3, fill(window, '#fffaf4d8'), stroke('M-117 0L-116 14', '#fffaf4a0', 11)),
    sheet.blurred(6, stroke('M126 20Q116 78 66 108', '#ffc9ad58', 10)),
    place([64, -8], 0, 1.1, dewdrop(sheet)),
    place([40, 30], 0, 0.6, dewdrop(sheet)),
  );
  const sepals = [-20, 28, 84, 148, 196, 262].map((degrees) => {
    const length = 56 + 46 * Math.abs(Math.cos((degrees / 360) * TURN));
    const shape = {
      length,
      width: 12,
      curl: sheet.between(-0.35, 0.35),
      belly: 0.6,
      greens: FRESH,
    };
    return place(CROWN, degrees, 1, leaf(sheet, shape));
  });
  return body + sheet.raised(5, ...sepals, oval(CROWN, [15, 11], 0, FRESH[1]));
}

function half(sheet: Sheet): string {
  const face = roundShape((angle) => 156 + 2 * Math.sin(angle * 5));
  const flesh = sheet.radial([0, 0], 156, [
    [0, '#ffc39a'],
    [0.3, '#fb7a55'],
    [0.85, '#f4482c'],
    [1, '#dc2416'],
  ]);
  const chambers = times(5, (index) =>
    place([0, 0], index * 72 + sheet.between(-3, 3), sheet.between(0.96, 1.03), chamber(sheet)),
  );
  const cut = sheet.solid(
    face,
    flesh,
    sheet.relief(0.25, 1, 0.35),
    ...chambers,
    stroke(face, '#c4140f', 6),
  );
  return (
    place([10, 10], 0, 1, fill(face, '#a90f10')) +
    `<g transform="translate(0 -8) scale(1 .93)">${cut}</g>`
  );
}

/** A pocket of jelly and seeds, to the right of the centre. */
function chamber(sheet: Sheet): string {
  const pocket =
    'M58 -26C76 -44 98 -66 114 -52C134 -28 134 28 114 52C98 66 76 44 58 26C48 14 68 10 68 0S48 -14 58 -26Z';
  const jelly = sheet.radial([60, 0], 75, [
    [0, '#e8701c'],
    [0.6, '#c42c10'],
    [1, '#9c120c'],
  ]);
  const pips = times(7, (index) => {
    const angle = (index - 3) * 0.4 + sheet.between(-0.08, 0.08);
    const [x, y] = polar(sheet.between(34, 44), angle);
    const pip = fill(
      'M-10 0Q2 -8 8 -3Q11 0 8 3Q2 8 -10 0Z',
      sheet.pick(['#ffd873', '#f7c052', '#f0ab40']),
    );
    return place([64 + x, y], (angle / TURN) * 360, 1, sheet.raised(1.5, pip));
  });
  const glint = sheet.blurred(0.8, stroke('M118 -28Q123 -12 123 2', '#ffffffa0', 2.6));
  return sheet.solid(pocket, jelly, sheet.rim(pocket, '#7c0a0890', 9, [0, 0]), ...pips, glint);
}
