// Arimo has Arial's metrics. It ships with the player, so text is the same on every machine.

import cyrillicItalic from '@fontsource/arimo/files/arimo-cyrillic-400-italic.woff2';
import cyrillic from '@fontsource/arimo/files/arimo-cyrillic-400-normal.woff2';
import cyrillicBoldItalic from '@fontsource/arimo/files/arimo-cyrillic-700-italic.woff2';
import cyrillicBold from '@fontsource/arimo/files/arimo-cyrillic-700-normal.woff2';
import cyrillicExtItalic from '@fontsource/arimo/files/arimo-cyrillic-ext-400-italic.woff2';
import cyrillicExt from '@fontsource/arimo/files/arimo-cyrillic-ext-400-normal.woff2';
import cyrillicExtBoldItalic from '@fontsource/arimo/files/arimo-cyrillic-ext-700-italic.woff2';
import cyrillicExtBold from '@fontsource/arimo/files/arimo-cyrillic-ext-700-normal.woff2';
import greekItalic from '@fontsource/arimo/files/arimo-greek-400-italic.woff2';
import greek from '@fontsource/arimo/files/arimo-greek-400-normal.woff2';
import greekBoldItalic from '@fontsource/arimo/files/arimo-greek-700-italic.woff2';
import greekBold from '@fontsource/arimo/files/arimo-greek-700-normal.woff2';
import greekExtItalic from '@fontsource/arimo/files/arimo-greek-ext-400-italic.woff2';
import greekExt from '@fontsource/arimo/files/arimo-greek-ext-400-normal.woff2';
import greekExtBoldItalic from '@fontsource/arimo/files/arimo-greek-ext-700-italic.woff2';
import greekExtBold from '@fontsource/arimo/files/arimo-greek-ext-700-normal.woff2';
import hebrewItalic from '@fontsource/arimo/files/arimo-hebrew-400-italic.woff2';
import hebrew from '@fontsource/arimo/files/arimo-hebrew-400-normal.woff2';
import hebrewBoldItalic from '@fontsource/arimo/files/arimo-hebrew-700-italic.woff2';
import hebrewBold from '@fontsource/arimo/files/arimo-hebrew-700-normal.woff2';
import latinItalic from '@fontsource/arimo/files/arimo-latin-400-italic.woff2';
import latin from '@fontsource/arimo/files/arimo-latin-400-normal.woff2';
import latinBoldItalic from '@fontsource/arimo/files/arimo-latin-700-italic.woff2';
import latinBold from '@fontsource/arimo/files/arimo-latin-700-normal.woff2';
import latinExtItalic from '@fontsource/arimo/files/arimo-latin-ext-400-italic.woff2';
import latinExt from '@fontsource/arimo/files/arimo-latin-ext-400-normal.woff2';
import latinExtBoldItalic from '@fontsource/arimo/files/arimo-latin-ext-700-italic.woff2';
import latinExtBold from '@fontsource/arimo/files/arimo-latin-ext-700-normal.woff2';
import vietnameseItalic from '@fontsource/arimo/files/arimo-vietnamese-400-italic.woff2';
import vietnamese from '@fontsource/arimo/files/arimo-vietnamese-400-normal.woff2';
import vietnameseBoldItalic from '@fontsource/arimo/files/arimo-vietnamese-700-italic.woff2';
import vietnameseBold from '@fontsource/arimo/files/arimo-vietnamese-700-normal.woff2';
import RANGES from '@fontsource/arimo/unicode.json';

type Styles = readonly [regular: string, italic: string, bold: string, boldItalic: string];

const FILES: Readonly<Record<keyof typeof RANGES, Styles>> = {
  cyrillic: [cyrillic, cyrillicItalic, cyrillicBold, cyrillicBoldItalic],
  'cyrillic-ext': [cyrillicExt, cyrillicExtItalic, cyrillicExtBold, cyrillicExtBoldItalic],
  greek: [greek, greekItalic, greekBold, greekBoldItalic],
  'greek-ext': [greekExt, greekExtItalic, greekExtBold, greekExtBoldItalic],
  hebrew: [hebrew, hebrewItalic, hebrewBold, hebrewBoldItalic],
  latin: [latin, latinItalic, latinBold, latinBoldItalic],
  'latin-ext': [latinExt, latinExtItalic, latinExtBold, latinExtBoldItalic],
  vietnamese: [vietnamese, vietnameseItalic, vietnameseBold, vietnameseBoldItalic],
};

/** One style of one script. */
export interface DefaultFace {
  readonly url: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly unicodeRange: string;
  /** Finds a character that it holds. */
  readonly pattern: RegExp;
}

export const DEFAULT_FACES: readonly DefaultFace[] = Object.entries(RANGES).flatMap(
  ([subset, unicodeRange]) => {
    const characters = unicodeRange.replace(/(?:U\+)?([\dA-F]+),?/g, '\\u{$1}');
    const pattern = new RegExp(`[${characters}]`, 'u');
    return FILES[subset as keyof typeof RANGES].map((file, style) => ({
      url: new URL(file, import.meta.url).href,
      bold: style >= 2,
      italic: style % 2 === 1,
      unicodeRange,
      pattern,
    }));
  },
);
