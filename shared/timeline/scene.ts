import type { Color, Frame, FrameElement, TextStyle } from './frame.ts';

/** The first nine keys are fixed; those after them depend on the type. */
export interface SceneElement
  extends Pick<
    FrameElement,
    'id' | 'type' | 'visible' | 'x' | 'y' | 'width' | 'height' | 'opacity' | 'value'
  > {
  readonly [detail: string]: unknown;
}

/** A frame as the `scene` command prints it. */
export interface Scene {
  readonly sequence: number | null;
  readonly elements: readonly SceneElement[];
}

function rounded(value: number): number {
  // Adding zero turns -0 into 0.
  return Math.round(value * 1000) / 1000 + 0;
}

/** As a design writes it: #AARRGGBB. */
function hexOf({ a, r, g, b }: Color): string {
  return `#${[a, r, g, b].map((channel) => channel.toString(16).padStart(2, '0')).join('')}`.toUpperCase();
}

function fontDetails(style: TextStyle): Record<string, unknown> {
  return {
    font: style.font,
    fontSizePx: rounded(style.sizePx),
    fontWeight: style.weight,
    fontStyle: style.style,
    fontColor: hexOf(style.color),
    fontHAlign: style.hAlign,
    fontVAlign: style.vAlign,
    ...(style.style === 'outline' && {
      fontOutlineColor: hexOf(style.outlineColor),
      fontOutlineWidthPx: rounded(style.outlineWidthPx),
    }),
    ...(style.strikethrough && { strikethrough: true }),
    ...(style.minSizePx !== null && { minFontSizePx: rounded(style.minSizePx) }),
    ...(style.maxLines !== null && { maxLines: style.maxLines }),
  };
}

function detailsOf(element: FrameElement): Record<string, unknown> {
  switch (element.type) {
    case 'canvas':
      return { background: hexOf(element.background) };
    case 'text':
      return { background: hexOf(element.background), ...fontDetails(element.textStyle) };
    case 'image':
      return { fit: element.fit, ready: element.medium !== null };
    case 'video':
      return {
        fit: element.fit,
        ready: element.medium !== null,
        playing: element.playing,
        positionMs: rounded(element.positionMs),
      };
    default:
      return { symbology: element.symbology };
  }
}

export function sceneOf(frame: Frame): Scene {
  const elements = frame.elements.map((element) => ({
    id: element.id,
    type: element.type,
    visible: element.visible,
    x: rounded(element.x),
    y: rounded(element.y),
    width: rounded(element.width),
    height: rounded(element.height),
    opacity: rounded(element.opacity),
    value: element.value,
    depth: element.depth,
    ...(element.cornerRadius > 0 && { cornerRadius: rounded(element.cornerRadius) }),
    ...detailsOf(element),
    ...(element.product && { product: element.product.key }),
  }));
  return { sequence: frame.sequence, elements };
}
