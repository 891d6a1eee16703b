import { create, type Font } from 'fontkit';
import type { Face } from '../media/content.ts';

const NORMAL_WIDTH = 5;

/** The faces that a font file answers to. Undefined when it is damaged. */
export function readFaces(bytes: Buffer): Face[] | undefined {
  try {
    const file = create(bytes);
    const fonts = 'fonts' in file ? file.fonts : [file];
    return fonts.every((font) => isWhole(font, bytes)) ? fonts.flatMap(facesOf) : undefined;
  } catch {
    return undefined;
  }
}

interface Directory {
  readonly length?: number;
  readonly tables: Record<string, { offset: number; length: number }>;
}

/** A WOFF file states its length. Of a plain font, each table must lie within the file. */
function isWhole(font: Font, bytes: Buffer): boolean {
  const { length, tables } = (font as Font & { directory: Directory }).directory;
  if (length !== undefined) return length <= bytes.length;
  return Object.values(tables).every((table) => table.offset + table.length <= bytes.length);
}

/**
 * A font can have two family names: "Inter" at weight 600, and "Inter SemiBold" for programs
 * that know only regular and bold. A design may use either.
 */
function facesOf(font: Font): Face[] {
  const metrics: Font['OS/2'] | undefined = font['OS/2'];
  const axis = font.variationAxes.wght;
  const range = axis && `${axis.min} ${axis.max}`;
  const isItalic = metrics?.fsSelection.italic || /italic|oblique/i.test(font.subfamilyName ?? '');
  const style = isItalic ? 'italic' : 'normal';
  const weight = range ?? String(metrics?.usWeightClass || 400);
  const simple = font.familyName?.trim();
  if (!simple) throw new Error('The font has no name.');
  const typographic = font.getName('preferredFamily', 'en')?.trim() || simple;
  if (typographic === simple) return [{ family: simple, weight, style }];

  const regularOrBold = range ?? (metrics?.fsSelection.bold ? '700' : '400');
  const simpleFace = { family: simple, weight: regularOrBold, style };
  // A condensed cut must not take the place of the family's ordinary one.
  if (metrics && metrics.usWidthClass !== NORMAL_WIDTH) return [simpleFace];
  return [{ family: typographic, weight, style }, simpleFace];
}
