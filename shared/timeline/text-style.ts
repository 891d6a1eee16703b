import type { Properties } from '../design/vocabulary-element.ts';
import type { Color, TextStyle } from './frame.ts';
import { mixColors, mixNumbers, movedAt } from './interpolate.ts';
import type { Tracks } from './state.ts';
import { heldAt } from './timed.ts';

const BLACK: Color = { a: 255, r: 0, g: 0, b: 0 };
const TRANSPARENT: Color = { a: 0, r: 0, g: 0, b: 0 };
/** An easing that overshoots could take a size below zero. */
const MIN_FONT_SIZE_PX = 0.01;

function isSame(a: TextStyle, b: TextStyle): boolean {
  return (
    a.sizePx === b.sizePx &&
    a.color === b.color &&
    a.font === b.font &&
    a.weight === b.weight &&
    a.style === b.style &&
    a.hAlign === b.hAlign &&
    a.vAlign === b.vAlign &&
    a.outlineColor === b.outlineColor &&
    a.outlineWidthPx === b.outlineWidthPx &&
    a.strikethrough === b.strikethrough &&
    a.minSizePx === b.minSizePx &&
    a.maxLines === b.maxLines
  );
}

/** Gives `previous` itself when nothing differs. `scale` is screen pixels for each design pixel. */
export function textStyleAt(
  properties: Properties,
  tracks: Tracks,
  timeMs: number,
  scale: number,
  previous: TextStyle | undefined,
): TextStyle {
  const style = heldAt(tracks.fontstyle, timeMs, properties.fontstyle);
  const color = properties.fontcolor ?? (style === 'outline' ? TRANSPARENT : BLACK);
  const sizePx = Math.max(
    MIN_FONT_SIZE_PX,
    movedAt(tracks.fontsize, timeMs, properties.fontsize, mixNumbers),
  );
  const textStyle = {
    font: heldAt(tracks.font, timeMs, properties.font),
    sizePx: sizePx * scale,
    weight: heldAt(tracks.fontweight, timeMs, properties.fontweight),
    style,
    color: movedAt(tracks.fontcolor, timeMs, color, mixColors),
    outlineColor: properties.fontoutlinecolor,
    outlineWidthPx: properties.fontoutlinewidth * scale,
    hAlign: heldAt(tracks.fonthalign, timeMs, properties.fonthalign),
    vAlign: heldAt(tracks.fontvalign, timeMs, properties.fontvalign),
    strikethrough: properties.strikethrough,
    minSizePx:
      properties.minfontsize === null ? null : Math.min(properties.minfontsize, sizePx) * scale,
    maxLines: properties.maxlines,
  };
  return previous && isSame(previous, textStyle) ? previous : textStyle;
}
