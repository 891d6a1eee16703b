import JsBarcode from 'jsbarcode';
import { create as createQr } from 'qrcode';
import type { BarcodeElement } from '../../../shared/timeline/frame.ts';
import type { Typeface } from '../text/typeface.ts';
import type { Art } from './art.ts';

/** A run of modules, `1` for a bar, with the digits that are printed under it. */
interface Run {
  readonly data: string;
  readonly text?: string;
}

const FORMATS = { ean13: 'EAN13', ean8: 'EAN8', upca: 'UPC', code128: 'CODE128' } as const;
/** The widest blank margins that the standards ask for, in modules. */
const QUIET_MODULES = { ean13: 11, ean8: 7, upca: 9, code128: 10, qr: 4 } as const;
/** Heights in modules. The digits are left out where they would leave less than the least bar. */
const DIGITS_MODULES = 9;
const GUARD_MODULES = 5;
const MARGIN_MODULES = 3;
const LEAST_BAR_MODULES = 15;

/** White all over, with `paintBlack` on top. The corners never round into the symbol. */
function symbolArt(
  key: string,
  { width, height, radius }: { width: number; height: number; radius: number },
  paintBlack: Art['paint'],
): Art {
  return {
    key: `${key} ${width} ${height} ${radius}`,
    width,
    height,
    paint(context) {
      context.fillStyle = '#fff';
      context.roundRect(0, 0, width, height, radius);
      context.fill();
      context.fillStyle = '#000';
      paintBlack(context);
    },
  };
}

function qrArt({ value, width, height, cornerRadius }: BarcodeElement): Art | undefined {
  const { modules } = createQr(value, { errorCorrectionLevel: 'M' });
  const side = Math.round(Math.min(width, height));
  const modulePx = Math.floor(side / (modules.size + 2 * QUIET_MODULES.qr));
  if (modulePx < 1) return undefined;
  const marginPx = Math.floor((side - modules.size * modulePx) / 2);
  const shape = { width: side, height: side, radius: Math.min(cornerRadius, marginPx) };
  return symbolArt(`qr ${value}`, shape, (context) => {
    for (const [index, dark] of modules.data.entries()) {
      const x = marginPx + (index % modules.size) * modulePx;
      const y = marginPx + Math.floor(index / modules.size) * modulePx;
      if (dark) context.fillRect(x, y, modulePx, modulePx);
    }
  });
}

function runsOf(value: string, symbology: keyof typeof FORMATS): Run[] {
  const target: { encodings?: Run[] } = {};
  JsBarcode(target, value, { format: FORMATS[symbology] });
  return target.encodings ?? [];
}

function linearArt(
  element: BarcodeElement,
  symbology: keyof typeof FORMATS,
  face: Typeface,
  generation: number,
): Art | undefined {
  const width = Math.round(element.width);
  const height = Math.round(element.height);
  const runs = runsOf(element.value, symbology);
  // A digit printed beside the bars comes as a blank run, which lies in the quiet zone.
  const pattern = runs.map((run) => run.data).join('');
  const first = pattern.indexOf('1');
  const count = pattern.lastIndexOf('1') + 1 - first;
  const modulePx = Math.floor(width / (count + 2 * QUIET_MODULES[symbology]));
  if (modulePx < 1 || height < 1) return undefined;

  const marginPx = Math.floor((width - count * modulePx) / 2);
  const top = Math.min(MARGIN_MODULES * modulePx, Math.floor(height / 10));
  const digitsPx = DIGITS_MODULES * modulePx;
  const hasDigits = height - 2 * top - digitsPx >= LEAST_BAR_MODULES * modulePx;
  const barPx = height - 2 * top - (hasDigits ? digitsPx : 0);
  const shape = { width, height, radius: Math.min(element.cornerRadius, marginPx / 2) };

  return symbolArt(`${symbology} ${generation} ${element.value}`, shape, (context) => {
    face.apply(context, digitsPx * 1.1);
    context.textAlign = 'center';
    let x = marginPx - first * modulePx;
    for (const { data, text } of runs) {
      const runPx = data.length * modulePx;
      const guardPx = hasDigits && !text ? GUARD_MODULES * modulePx : 0;
      for (const bar of data.matchAll(/1+/g)) {
        context.fillRect(x + bar.index * modulePx, top, bar[0].length * modulePx, barPx + guardPx);
      }
      if (hasDigits && text) context.fillText(text, x + runPx / 2, height - top, runPx);
      x += runPx;
    }
  });
}

/** Modules are whole pixels. Undefined when the box has less than a pixel for each. */
export function barcodeArt(
  element: BarcodeElement,
  face: Typeface,
  generation: number,
): Art | undefined {
  const { symbology } = element;
  return symbology === 'qr' ? qrArt(element) : linearArt(element, symbology, face, generation);
}
