import type { TextElement, TextStyle } from '../../../shared/timeline/frame.ts';
import { type Line, layoutText, type TextLayout } from '../text/layout.ts';
import type { Typeface } from '../text/typeface.ts';
import { type Art, cssColor, opaque, type Patch, sameColor } from './art.ts';

/** A text's art, and where it lies from the top left of its box. */
export interface Lettering {
  readonly art: Art;
  readonly offsetX: number;
  readonly offsetY: number;
}

interface PlacedLine extends Line {
  /** The left end of its baseline, from the top left of the block. */
  readonly x: number;
  readonly y: number;
}

const SHARE = { left: 0, top: 0, center: 0.5, right: 1, bottom: 1 } as const;
/** Below the baseline. A strike crosses the middle of the digits. */
const UNDERLINE_EM = 0.14;
const STRIKE_EM = -0.33;
const RULE_THICKNESS_EM = 0.07;
/** Room for the smoothing of edges. */
const FRINGE_PX = 2;

function rulesEm(style: TextStyle): number[] {
  const underline = style.style === 'underline' ? [UNDERLINE_EM] : [];
  return style.strikethrough ? [...underline, STRIKE_EM] : underline;
}

function outlinePx(style: TextStyle): number {
  return style.style === 'outline' ? style.outlineWidthPx : 0;
}

/** The edges of all ink, which italics, accents and outlines push beyond the block. */
function inkOf(lines: readonly PlacedLine[], sizePx: number, style: TextStyle, face: Typeface) {
  const margin = outlinePx(style) + FRINGE_PX;
  const edges = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { text, rightToLeft, x, y, widthPx } of lines) {
    const ink = face.inkEm(text, rightToLeft);
    const upEm = Math.max(ink.up, RULE_THICKNESS_EM - STRIKE_EM);
    const downEm = Math.max(ink.down, UNDERLINE_EM + RULE_THICKNESS_EM);
    const right = x + Math.max(ink.right * sizePx, widthPx);
    edges.left = Math.min(edges.left, Math.floor(x - Math.max(ink.left, 0) * sizePx - margin));
    edges.top = Math.min(edges.top, Math.floor(y - upEm * sizePx - margin));
    edges.right = Math.max(edges.right, Math.ceil(right + margin));
    edges.bottom = Math.max(edges.bottom, Math.ceil(y + downEm * sizePx + margin));
  }
  return edges;
}

function paintLines(
  context: OffscreenCanvasRenderingContext2D,
  lines: readonly PlacedLine[],
  sizePx: number,
  style: TextStyle,
): void {
  const thickness = Math.max(1, Math.round(RULE_THICKNESS_EM * sizePx));
  const pass = (method: 'fill' | 'stroke'): void => {
    for (const { text, rightToLeft, x, y, widthPx } of lines) {
      context.direction = rightToLeft ? 'rtl' : 'ltr';
      context[`${method}Text`](text, x, y);
      for (const em of text === '' ? [] : rulesEm(style)) {
        context[`${method}Rect`](
          x,
          Math.round(y + em * sizePx - thickness / 2),
          widthPx,
          thickness,
        );
      }
    }
  };
  if (outlinePx(style) > 0) {
    // The inner half of the stroke is wiped out, so the outline lies around the letters.
    context.strokeStyle = cssColor(style.outlineColor);
    context.lineWidth = 2 * outlinePx(style);
    context.lineJoin = 'round';
    pass('stroke');
    context.globalCompositeOperation = 'destination-out';
    pass('fill');
    context.globalCompositeOperation = 'lighter';
  }
  context.fillStyle = fillOf(style);
  pass('fill');
}

function fillOf(style: TextStyle): string {
  return style.style === 'outline' ? cssColor(style.color) : opaque(style.color);
}

function placedLines(layout: TextLayout, style: TextStyle, face: Typeface): PlacedLine[] {
  return layout.lines.map((line, index) => ({
    ...line,
    x: Math.round((layout.width - line.widthPx) * SHARE[style.hAlign]),
    y: Math.round((index * face.lineHeightEm + face.baselineEm) * layout.sizePx),
  }));
}

/** `generation` tells apart the pixels from before and after a font arrived. */
export function letter(element: TextElement, face: Typeface, generation: number): Lettering {
  const style = element.textStyle;
  const layout = layoutText(element.value, element, style, face);
  const { sizePx } = layout;
  const lines = placedLines(layout, style, face);
  const ink = inkOf(lines, sizePx, style, face);
  const outline = [outlinePx(style), cssColor(style.outlineColor)];
  const look = [generation, face.name, sizePx, fillOf(style), outline, rulesEm(style)];
  const art: Art = {
    key: JSON.stringify([look, lines]),
    width: ink.right - ink.left,
    height: ink.bottom - ink.top,
    paint(context) {
      context.translate(-ink.left, -ink.top);
      face.apply(context, sizePx);
      paintLines(context, lines, sizePx, style);
    },
  };
  return {
    art,
    offsetX: ink.left + (element.width - layout.width) * SHARE[style.hAlign],
    offsetY: ink.top + (element.height - layout.height) * SHARE[style.vAlign],
  };
}

export function letteringPatch(element: TextElement, { art, offsetX, offsetY }: Lettering): Patch {
  const { style, color } = element.textStyle;
  return {
    art,
    x: Math.round(element.x + offsetX),
    y: Math.round(element.y + offsetY),
    width: art.width,
    height: art.height,
    alpha: (element.opacity / 100) * (style === 'outline' ? 1 : color.a / 255),
  };
}

/** Whether the lettering of one serves for the other. Asked for every text in every frame. */
export function sameLettering(one: TextElement, other: TextElement): boolean {
  const a = one.textStyle;
  const b = other.textStyle;
  return (
    one.value === other.value &&
    one.width === other.width &&
    one.height === other.height &&
    (a === b || (sameShape(a, b) && sameColor(a.color, b.color) && sameOutline(a, b)))
  );
}

function sameShape(a: TextStyle, b: TextStyle): boolean {
  return (
    a.font === b.font &&
    a.sizePx === b.sizePx &&
    a.weight === b.weight &&
    a.style === b.style &&
    a.hAlign === b.hAlign &&
    a.vAlign === b.vAlign &&
    a.strikethrough === b.strikethrough &&
    a.minSizePx === b.minSizePx &&
    a.maxLines === b.maxLines
  );
}

function sameOutline(a: TextStyle, b: TextStyle): boolean {
  return a.outlineWidthPx === b.outlineWidthPx && sameColor(a.outlineColor, b.outlineColor);
}
