import type { Problem } from '../../../shared/stage-view.ts';
import type {
  BarcodeElement,
  FrameElement,
  ImageElement,
  Size,
  TextElement,
  VideoElement,
} from '../../../shared/timeline/frame.ts';
import type { Load } from '../load.ts';
import type { Pictures } from '../pictures.ts';
import type { FaceChoice, Fonts } from '../text/fonts.ts';
import type { Art, Patch } from './art.ts';
import { backgroundPatches } from './background.ts';
import { barcodeArt } from './barcode.ts';
import { type Lettering, letter, letteringPatch, sameLettering } from './lettering.ts';
import { picturePatch } from './picture.ts';

/** What an element looks like now. */
export interface Painting {
  readonly background: readonly Patch[];
  /** Its value: the text, picture or barcode. Absent while that is missing. */
  readonly content?: Patch | undefined;
  /** Fonts or a picture that it should have and has not. */
  readonly lacks: readonly Load<unknown>[];
  /** Stretched for speed: to be painted again once its size rests. */
  readonly provisional?: boolean;
}

interface Remembered<Element, Result> {
  readonly element: Element;
  readonly generation: number;
  readonly result: Result;
  readonly lacks: readonly Load<unknown>[];
}

const NONE = [] as const;
const BLANK: Painting = { background: NONE, lacks: NONE };
const DIGITS_FACE: FaceChoice = { font: 'Arial', weight: 'normal', style: 'normal' };

/** Turns elements into patches of art. It remembers each element's last, so motion costs little. */
export class Painter {
  private readonly texts = new Map<string, Remembered<TextElement, Lettering>>();
  private readonly barcodes = new Map<string, Remembered<BarcodeElement, Art | undefined>>();
  private readonly imageSizes = new Map<string, Size>();

  constructor(
    private readonly fonts: Fonts,
    private readonly pictures: Pictures,
    private readonly report?: (problem: Problem) => void,
  ) {}

  /** Unless `exact`, a picture whose size is changing may be stretched. */
  paint(element: Exclude<FrameElement, VideoElement>, exact: boolean): Painting {
    if (element.type === 'image') return this.image(element, exact);
    if (element.type === 'text') return this.text(element);
    if (element.type !== 'canvas') return this.barcode(element, exact);
    return { ...BLANK, background: backgroundPatches(element, element.background) };
  }

  /** Forgets every element but these. */
  keep(ids: ReadonlySet<string>): void {
    for (const memory of [this.texts, this.barcodes, this.imageSizes]) {
      for (const id of memory.keys()) if (!ids.has(id)) memory.delete(id);
    }
  }

  private text(element: TextElement): Painting {
    const background = backgroundPatches(element, element.background);
    const { id, value, textStyle } = element;
    if (value === '' || textStyle.sizePx <= 0) return { ...BLANK, background };
    const { generation } = this.fonts;
    let known = this.texts.get(id);
    if (known?.generation !== generation || !sameLettering(known.element, element)) {
      const lacks = this.fonts.request(textStyle, value);
      const result = letter(element, this.fonts.typeface(textStyle), generation);
      known = { element, generation, result, lacks };
      this.texts.set(id, known);
    }
    return { background, content: letteringPatch(element, known.result), lacks: known.lacks };
  }

  private image(element: ImageElement, exact: boolean): Painting {
    const { id, medium, value, width, height } = element;
    if (medium === null) return BLANK;
    const before = this.imageSizes.get(id) ?? element;
    this.imageSizes.set(id, element);
    const load = this.pictures.request(medium.url, value);
    if (load.value === undefined) return { ...BLANK, lacks: [load] };
    const provisional = !exact && (before.width !== width || before.height !== height);
    const content = picturePatch(element, load.value, medium.url, provisional);
    return { background: NONE, content, lacks: NONE, provisional };
  }

  private barcode(element: BarcodeElement, exact: boolean): Painting {
    if (element.value === '') return BLANK;
    const { generation } = this.fonts;
    let known = this.barcodes.get(element.id);
    const isResting = known !== undefined && sameBarcode(known.element, element);
    if (known?.generation !== generation || !isResting) {
      const lacks = element.symbology === 'qr' ? NONE : this.fonts.request(DIGITS_FACE, '');
      const result = barcodeArt(element, this.fonts.typeface(DIGITS_FACE), generation);
      known = { element, generation, result, lacks };
      this.barcodes.set(element.id, known);
    }
    const { result: art, lacks } = known;
    if (art === undefined) {
      if (exact || isResting) this.reportTooSmall(element);
      return { ...BLANK, lacks };
    }
    const x = Math.round(element.x + (element.width - art.width) / 2);
    const y = Math.round(element.y + (element.height - art.height) / 2);
    const patch = { art, x, y, width: art.width, height: art.height, alpha: element.opacity / 100 };
    return { background: NONE, content: patch, lacks };
  }

  /** Only for one that stays so: a barcode may well grow from nothing. */
  private reportTooSmall({ id, width, height }: BarcodeElement): void {
    if (width < 1 || height < 1) return;
    this.report?.({
      code: 'screen/barcode-too-small',
      cause: `The barcode "${id}" is not drawn: at this size its bars are thinner than a pixel.`,
      remedy: 'Give it larger dimensions or a shorter value, or draw the design larger.',
    });
  }
}

function sameBarcode(a: BarcodeElement, b: BarcodeElement): boolean {
  const sameBox = a.width === b.width && a.height === b.height;
  return (
    sameBox &&
    a.value === b.value &&
    a.symbology === b.symbology &&
    a.cornerRadius === b.cornerRadius
  );
}
