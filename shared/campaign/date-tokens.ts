const SPECIFIERS = 'dfFghHKmMstyz:/';
const MAX_FRACTION_DIGITS = 7;

/** `Z` stands for an unquoted Z or GMT, which .NET writes as it is but reads as UTC. */
export type Specifier =
  'd' | 'f' | 'F' | 'g' | 'h' | 'H' | 'K' | 'm' | 'M' | 's' | 't' | 'y' | 'z' | 'Z' | ':' | '/';

/** A run of one specifier, such as `MMM`, or text that stands for itself. */
export interface Token {
  readonly kind: Specifier | 'literal';
  readonly text: string;
}

/** Why a format is unusable, worded to follow the format itself, and what to do. */
export interface FormatProblem {
  readonly cause: string;
  readonly remedy: string;
}

const PIECE = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\\.|%[^%'"\\]|([dfFghHmMstyz])\1*|GMT|./gsu;

/** Splits a .NET custom date format. */
export function tokenize(pattern: string): Token[] | FormatProblem {
  const tokens: Token[] = [];
  for (const [piece] of pattern.matchAll(PIECE)) {
    const problem = problemWith(piece);
    if (problem) return problem;
    const token = tokenOf(piece);
    if (token.text !== '') tokens.push(token);
  }
  return tokens;
}

function problemWith(piece: string): FormatProblem | undefined {
  if (piece === "'" || piece === '"') {
    return { cause: `never closes its ${piece}`, remedy: `Close the quote, or write \\${piece}.` };
  }
  if (piece === '\\') {
    return { cause: 'ends in a backslash', remedy: 'Remove it, or double it to mean a backslash.' };
  }
  if (piece === '%') {
    return { cause: 'has a % with no specifier after it', remedy: 'Write \\% for a percent sign.' };
  }
  if (/^f/i.test(piece) && piece.length > MAX_FRACTION_DIGITS) {
    return {
      cause: `asks for ${piece.length} digits of a second`,
      remedy: `Use at most ${MAX_FRACTION_DIGITS}.`,
    };
  }
  return undefined;
}

function tokenOf(piece: string): Token {
  const first = piece.charAt(0);
  if (first === '%') return tokenOf(piece.slice(1));
  if (first === '\\') return { kind: 'literal', text: piece.slice(1) };
  if (first === "'" || first === '"') {
    return { kind: 'literal', text: piece.slice(1, -1).replace(/\\(.)/gsu, '$1') };
  }
  if (piece === 'Z' || piece === 'GMT') return { kind: 'Z', text: piece };
  return { kind: isSpecifier(first) ? first : 'literal', text: piece };
}

function isSpecifier(char: string): char is Specifier {
  return SPECIFIERS.includes(char);
}
