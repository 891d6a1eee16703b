import { blossom, FRESH, leaf, stalk } from './foliage.ts';
import { type Point, TURN, through, times } from './geometry.ts';
import { fill, oval, place, type Sheet, stroke } from './sheet.ts';

const TOP = -150;
const HEIGHT = 345;
const HIGHLIGHT: Point = [-58, -42];
const GOLDEN_ANGLE = 2.39996;
const DEPTHS = times(161, (step) => (1 - Math.cos((step / 160) * Math.PI)) / 2);
const BERRY = `${through([
  ...DEPTHS.map((depth) => onBerry(depth, 1)),
  ...DEPTHS.toReversed().map((depth) => onBerry(depth, -1)),
])}Z`;

export function strawberries(sheet: Sheet): string[] {
  return [
    sheet.raised(
      6,
      stalk(sheet, 'M480 520Q440 380 345 290', 10),
      stalk(sheet, 'M560 520Q600 380 690 320', 10),
      stalk(sheet, 'M520 480Q500 300 540 160', 8),
    ),
    place([345, 290], -132, 1, trefoil(sheet)),
    place([690, 320], -38, 0.95, trefoil(sheet)),
    place([600, 730], 58, 0.85, trefoil(sheet)),
    sheet.raised(8, place([540, 165], 0, 0.82, blossom(sheet, 50))),
    sheet.raised(18, place([240, 560], 30, 0.98, whole(sheet))),
    sheet.raised(22, place([530, 485], -8, 1.32, whole(sheet))),
    sheet.raised(20, place([785, 660], -24, 1, half(sheet))),
    sheet.raised(18, place([400, 800], 68, 0.84, whole(sheet))),
    sheet.raised(8, place([615, 800], 25, 0.72, blossom(sheet, 50))),
  ];
}

/** `depth` runs from 0 at the stalk to 1 at the tip; `across` from -1 to 1. */
function onBerry(depth: number, across: number): Point {
  const radius =
    178 * Math.max(0, Math.sin(Math.PI * depth ** 0.82)) ** 0.56 * (1 - 0.42 * depth ** 1.5);
  const lean = 9 * Math.sin(depth * 5);
  return [radius * across + lean * depth, TOP + HEIGHT * depth];
}

function trefoil(sheet: Sheet): string {
  const leaflets = [-62, 62, 0].map((degrees) => {
    const length = degrees === 0 ? 255 : 215;
    const shape = { length, width: length * 0.38, curl: degrees / 900, teeth: 10, belly: 1.25 };
    return sheet.raised(7, place([0, 0], degrees, 1, leaf(sheet, shape)));
  });
  return leaflets.join('');
}

function whole(sheet: Sheet): string {
  const skin = sheet.radial(HIGHLIGHT, 270, [
    [0, '#ff5a45'],
    [0.35, '#e81f27'],
    [0.72, '#b80d20'],
    [1, '#7a0819'],
  ]);
  const body = sheet.solid(
    BERRY,
    skin,
    sheet.blurred(16, oval([0, TOP], [95, 30], 0, '#ffb46ab0')),
    sheet.rim(BERRY, '#5c041690', 50, [-13, -10]),
    sheet.rim(BERRY, '#ff7460c0', 9, [-1, -1]),
    sheet.blurred(20, oval(HIGHLIGHT, [34, 66], 8, '#ffffff50')),
    ...seeds(sheet),
  );
  return body + calyx(sheet, [-12, 14, 42, 72, 104, 136, 164, 192]);
}

/** Seeds lie on a spiral, each in a dimple whose lip shines where the light falls. */
function seeds(sheet: Sheet): string[] {
  const dimple = sheet.radial([-1, -2], 15, [
    [0.2, '#5c0410c0'],
    [1, '#8a0a1800'],
  ]);
  const gold = sheet.linear(
    [-3, -4],
    [3, 5],
    [
      [0, '#ffe98c'],
      [1, '#cf8a22'],
    ],
  );
  return times(230, (index) => {
    const around = index * GOLDEN_ANGLE + sheet.between(-0.03, 0.03);
    const facing = Math.cos(around);
    if (facing < 0.08) return '';
    const depth = 0.04 + 0.95 * (index / 230) ** 1.08;
    const [x, y] = onBerry(depth, Math.sin(around));
    const distance = Math.hypot(x - HIGHLIGHT[0], (y - HIGHLIGHT[1]) * 0.62);
    const shine = Math.max(0.1, 1 - (distance / 84) ** 2);
    const lip = fill(
      'M9 -10Q17 12 -1 17Q-8 16 -11 9Q-4 14 2 11Q11 6 9 -10Z',
      `rgb(255 240 235/${shine})`,
    );
    const seed =
      oval([0, 0], [13, 16], 0, dimple) + lip + fill('M0 -7C5 -2 5 6 0 6.500S-5 -2 0 -7Z', gold);
    const narrowed = `<g transform="scale(${0.3 + 0.7 * facing} 1)">${seed}</g>`;
    return place(
      [x, y + 10 * facing],
      Math.sin(around) * (depth - 0.3) * 62,
      1.02 - 0.25 * depth,
      narrowed,
    );
  });
}

function half(sheet: Sheet): string {
  const flesh = sheet.radial([0, -10], 200, [
    [0.15, '#ffd9c8'],
    [0.45, '#ff8672'],
    [0.8, '#f23c38'],
  ]);
  const fibres = times(44, (index) => {
    const side = index % 2 ? 1 : -1;
    const depth = 0.06 + (index / 44) * 0.92;
    const [from, bend, to] = [
      onBerry(depth * 0.68 + 0.05, side * 0.25),
      onBerry(depth * 0.84 + 0.06, side * 0.62),
      onBerry(depth, side * 0.93),
    ];
    const isBundle = index % 6 < 2;
    return stroke(
      `M${from}Q${bend} ${to}`,
      isBundle ? '#fff0e6c0' : '#ffd9cc48',
      isBundle ? 3.6 : 2,
    );
  });
  const core =
    'M-44 -150H44C30 -100 52 -60 40 10S12 92 -2 104C-18 88 -34 60 -42 10S-30 -100 -44 -150Z';
  const cut = sheet.solid(
    BERRY,
    flesh,
    sheet.rim(BERRY, '#d9121f', 34, [0, 0]),
    sheet.blurred(1.1, ...fibres),
    sheet.blurred(15, fill(core, '#fff3e6f0')),
    sheet.relief(0.16, 1, 0.3),
    sheet.sheen(16, 0.14, oval([-80, -50], [22, 60], 6, '#ffffff70')),
    stroke(BERRY, '#b80d20', 6),
  );
  const side = place([15, 7], 0, 1, sheet.solid(BERRY, '#9c0b1c', ...seeds(sheet)));
  return calyx(sheet, [-4, -30, -58, -122, -150, -178]) + side + cut;
}

/** The stalk, and a sepal at each of the angles. */
function calyx(sheet: Sheet, angles: readonly number[]): string {
  const sepals = angles.map((degrees) => {
    const sideways = Math.cos((degrees / 360) * TURN);
    const length = sheet.between(78, 96) + 42 * Math.abs(sideways);
    const shape = { length, width: 21, curl: sheet.between(-0.25, 0.25), greens: FRESH };
    return place([0, 0], degrees, 1, leaf(sheet, shape));
  });
  return place(
    [0, TOP + 4],
    0,
    1,
    sheet.raised(5, ...sepals, stalk(sheet, 'M0 2Q-4 -40 20 -68', 14)),
  );
}
