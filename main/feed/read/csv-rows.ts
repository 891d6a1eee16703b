import Papa from 'papaparse';
import { Refusal } from '../finding.ts';
import { keepWithin } from '../limits.ts';
import type { Warnings } from '../warnings.ts';

export interface CsvDialect {
  readonly delimiter: string;
  readonly quote: string;
}

/** Decoded text never holds a zero character, so this quotes nothing. */
export const NO_QUOTE = '\0';

/** How exporters keep a spreadsheet from taking `0017` for a number. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** What a spreadsheet exports for a failed formula or too narrow a column, in any language. */
const CELL_ERROR = /#(?:(?:DIV\S*\/0|\p{Lu}{3,12})[!?]|N\/[AD]|NV|I\/T|#{3,})|NaN/u;
const ERROR_CELL = new RegExp(`^(?:${CELL_ERROR.source})$`, 'u');

export function parseRows(
  text: string,
  { delimiter, quote }: CsvDialect,
  isWhole: boolean,
): Papa.ParseResult<string[]> {
  const parser = new Papa.Parser({ delimiter, newline: '\n', quoteChar: quote, fastMode: false });
  return parser.parse(text, 0, !isWhole);
}

export function countLineEnds(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Makes every line end an LF, wherever the pieces happen to be cut. */
export async function* withPlainLineEnds(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let endedInCr = false;
  for await (const piece of pieces) {
    const text: string = endedInCr && piece.startsWith('\n') ? piece.slice(1) : piece;
    if (piece !== '') endedInCr = text.endsWith('\r');
    yield text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }
}

/** Cuts text into rows as it arrives, and knows the line on which each begins. */
export class CsvRows {
  readonly #dialect: CsvDialect;
  readonly #onRow: (cells: string[], line: number) => void;
  readonly #warnings: Warnings;
  #rest = '';
  #line = 1;

  constructor(
    dialect: CsvDialect,
    warnings: Warnings,
    onRow: (cells: string[], line: number) => void,
  ) {
    this.#dialect = dialect;
    this.#warnings = warnings;
    this.#onRow = onRow;
  }

  write(piece: string): void {
    const text = this.#rest + piece;
    const { data, errors, meta } = parseRows(text, this.#dialect, false);
    // An unfinished row can look wrong and turn out right.
    const fault = errors.find(({ row = 0 }) => row < data.length);
    if (fault) throw badQuote(this.#line + countLineEnds(text, fault.index));

    const hasLongCells = countLineEnds(text, meta.cursor) !== data.length;
    const isFromSheet = text.includes('="') || CELL_ERROR.test(text);
    for (const cells of data) {
      this.#onRow(isFromSheet ? this.#values(cells) : cells, this.#line);
      this.#line += hasLongCells ? 1 + countLineEnds(cells.join('')) : 1;
    }
    this.#rest = text.slice(meta.cursor);
    keepWithin('recordChars', this.#rest.length, this.#line);
  }

  /** The last row, if it has no line end. It is the caller's to judge. */
  end(): { cells: string[]; line: number } | undefined {
    // Ctrl-Z ends files from DOS programs.
    const text = this.#rest.replace('\x1a', '').replace(/ +$/, '');
    const { data, errors } = parseRows(text, this.#dialect, true);
    if (errors[0]) throw badQuote(this.#line + countLineEnds(text, errors[0].index));
    return data[0] && { cells: this.#values(data[0]), line: this.#line };
  }

  #values(cells: readonly string[]): string[] {
    const error = cells.find((cell) => ERROR_CELL.test(cell));
    if (error !== undefined) this.#warnings.count('cell-error', this.#line, error);
    return cells.map((cell) => (ERROR_CELL.test(cell) ? '' : cell.replace(TEXT_FORMULA, '$1')));
  }
}

function badQuote(line: number): Refusal {
  return new Refusal(
    'feed/quote',
    'A cell opens with a quote that does not close where the cell ends, or the feed is cut off.',
    'Write a quote within quotes twice (""). If the feed quotes no cells, set "quote": "none".',
    { line },
  );
}
