import { dewdrop, leaf, stalk } from './foliage.ts';
import type { Point } from './geometry.ts';
import { oval, place, type Sheet, stroke } from './sheet.ts';

const PEAR =
  'M4 -235C62 -235 88 -186 102 -128C116 -70 168 -18 168 68C168 168 92 228 0 228' +
  'C-96 228 -168 164 -168 70C-168 -20 -114 -66 -98 -128C-84 -186 -56 -235 4 -235Z';
const STONE = 'M0 -104C48 -100 88 -44 88 10S48 96 0 96S-88 64 -88 10S-48 -102 0 -104Z';
const STONE_AT: Point = [0, 66];

export function avocados(sheet: Sheet): string[] {
  const sprig = (at: Point, degrees: number, length: number, curl: number): string =>
    sheet.raised(
      9,
      place(at, degrees, 1, leaf(sheet, { length, width: length * 0.21, curl, belly: 1 })),
    );
  return [
    sprig([330, 520], -158, 300, 0.14),
    sprig([680, 520], -28, 310, 0.16),
    sprig([520, 790], 58, 200, -0.2),
    sprig([360, 760], 152, 280, 0.16),
    sprig([520, 150], 176, 350, -0.24),
    sheet.raised(20, place([515, 405], 5, 1.1, whole(sheet))),
    sheet.raised(6, stalk(sheet, 'M538 152Q540 105 505 62', 17)),
    sprig([534, 122], -14, 350, 0.3),
    sheet.raised(22, place([715, 660], 21, 1.05, half(sheet, hollow(sheet)))),
    sheet.raised(22, place([335, 630], -17, 1.17, half(sheet, stone(sheet)))),
  ];
}

function skin(sheet: Sheet): string {
  return sheet.radial([-60, -20], 300, [
    [0, '#5f8a2f'],
    [0.4, '#2f5a21'],
    [0.8, '#172f16'],
  ]);
}

function whole(sheet: Sheet): string {
  return sheet.solid(
    PEAR,
    skin(sheet),
    sheet.rim(PEAR, '#0b160bb0', 56, [-16, -10]),
    sheet.rim(PEAR, '#8fb45290', 11, [-1, -1]),
    sheet.relief(0.085, 5, 0.9),
    sheet.sheen(15, 0.15, stroke('M-28 -178Q-48 -150 -54 -104T-100 10', '#f0ffd2b0', 30)),
    place([40, -110], 0, 1, dewdrop(sheet)),
  );
}

function half(sheet: Sheet, centre: string): string {
  const flesh = sheet.radial([0, 40], 260, [
    [0.3, '#f9efa0'],
    [0.7, '#e9e782'],
    [1, '#d2de6c'],
  ]);
  const knifeMarks = stroke('M-70 -120L60 -160M-84 -84L76 -132M-40 -170L36 -194', '#fffbd040', 7);
  return (
    place([17, 11], 0, 1, sheet.solid(PEAR, skin(sheet), sheet.relief(0.085, 5, 0.9))) +
    sheet.solid(
      PEAR,
      flesh,
      sheet.rim(PEAR, '#a9cc48', 66, [0, 0]),
      sheet.rim(PEAR, '#4f9429', 24, [0, 0]),
      sheet.blurred(3, knifeMarks),
      sheet.relief(0.3, 0.5, 0.3),
      stroke(PEAR, '#1d3615', 11),
      sheet.blurred(3, stroke('M4 -226V-196', '#b59a3c80', 7)),
      place(STONE_AT, 0, 1, centre),
    )
  );
}

function stone(sheet: Sheet): string {
  const wood = sheet.radial([-30, -34], 150, [
    [0, '#d58a48'],
    [0.45, '#9c4f24'],
    [1, '#4a1f10'],
  ]);
  const veins =
    'M0 -104Q-44 -30 -30 40T-10 96M0 -104Q30 -50 34 10T22 92M0 -104Q-4 -40 6 6M-30 40L-56 62M34 10L64 40';
  const nut = sheet.solid(
    STONE,
    wood,
    sheet.blurred(1.4, stroke(veins, '#4a1f1038', 2.5)),
    sheet.relief(0.05, 1.5, 0.4),
    sheet.rim(STONE, '#e0b04c90', 12, [-2, -3]),
    sheet.blurred(9, oval([-33, -38], [30, 19], -52, '#ffe9cf90')),
    sheet.blurred(2.5, oval([-37, -42], [14, 7], -52, '#fffaf0e0')),
  );
  return sheet.blurred(2, stroke(STONE, '#b89a38', 9)) + sheet.raised(11, nut);
}

function hollow(sheet: Sheet): string {
  const bowl = sheet.radial([30, 38], 160, [
    [0, '#fbf0a6'],
    [0.5, '#e8d26c'],
    [1, '#b4952f'],
  ]);
  return (
    sheet.blurred(1.5, stroke(STONE, '#fffbd0', 6)) +
    sheet.solid(
      STONE,
      bowl,
      sheet.rim(STONE, '#86701cb0', 28, [9, 9]),
      sheet.sheen(8, 0.2, stroke('M58 16Q52 54 16 68', '#ffffffc0', 13)),
    )
  );
}
