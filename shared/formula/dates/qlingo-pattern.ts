import { literal, type Piece, patternsFrom, specifier } from './pattern.ts';

function halfOfDay(code: string): Piece {
  const [morning, afternoon] = code.startsWith('T') ? ['AM', 'PM'] : ['am', 'pm'];
  return {
    tick: 'hour',
    write: ({ hour }) => (hour < 12 ? morning : afternoon).slice(0, code.length),
  };
}

/** As .NET, but with its own AM and PM, and every other character standing for itself. */
export const qlingoPattern = patternsFrom((format) =>
  format.split(/(d{1,4}|M{1,4}|y{1,4}|hh?|HH?|mm?|ss?|TT?|tt?)/).map((piece, index) => {
    if (index % 2 === 0) return literal(piece);
    return /^t/i.test(piece) ? halfOfDay(piece) : specifier(piece);
  }),
);
