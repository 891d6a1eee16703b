import { readBarcode } from '../design/barcode.ts';
import type { DesignElement, Slot } from '../design/design.ts';
import { usesProduct } from '../design/element-slots.ts';
import { quoted } from '../design/report.ts';
import { fillTemplate } from '../design/template.ts';
import { BOOLEAN, type ValueKind } from '../design/value-kinds.ts';
import { ELEMENT_PROPERTIES, type Properties } from '../design/vocabulary-element.ts';
import type { Place } from '../diagnostic.ts';
import type { Product } from '../product/product.ts';
import type { CompileData } from './compile-data.ts';
import type { BarcodeType } from './frame.ts';
import type { Content } from './state.ts';

/** The slots that an element draws on at one time. */
export interface Sources {
  readonly product: Slot | null;
  /** The slot whose own value it shows. */
  readonly shows: Slot | null;
}

export const BLANK: Content = { shown: false, value: '' };

/** A field is true unless it is blank, zero or a word for no. */
function isTrue(text: string): boolean {
  return !/^(|false|no|n|off|-?0+([.,]0*)?)$/i.test(text);
}

function collapseSpaces(text: string): string {
  const lines = text.split('\n').map((line) => line.replace(/[ \t]+/g, ' ').trim());
  return lines.filter((line) => line !== '').join('\n');
}

/** Undefined when the element is not shown for this product. */
function boundProperties(
  element: DesignElement,
  product: Product,
  data: CompileData,
): Partial<Properties> | undefined {
  const bound: Record<string, unknown> = {};
  // Visibility goes first: the other fields of a hidden element are not needed, and may well fail.
  const bindings = element.bindings.toSorted(
    (a, b) => Number(b.attribute === 'visible') - Number(a.attribute === 'visible'),
  );
  for (const binding of bindings) {
    const { attribute, field, place } = binding;
    const text = data.field(product, binding)?.trim();
    if (text === undefined || (attribute === 'visible' && !isTrue(text))) return undefined;
    if (text === '') continue;
    const kind: ValueKind<unknown> = ELEMENT_PROPERTIES[attribute].kind;
    const value = kind === BOOLEAN ? isTrue(text) : kind.read(text);
    if (value !== undefined) bound[attribute] = value;
    else
      data.warn(
        place,
        'design/bad-bound-value',
        `${field} of product ${quoted(product.key)} is ${quoted(text)}, which ${attribute} cannot be, so the default is used.`,
        `Give the field ${kind.expects}.`,
      );
  }
  return bound;
}

function fromProduct(element: DesignElement, product: Product, data: CompileData): Content {
  const bound = boundProperties(element, product, data);
  if (!bound) return BLANK;
  const styled = element.bindings.length > 0 ? { bound } : {};
  if (element.fields.length === 0) return { shown: true, value: '', ...styled };

  const texts = new Map<string, string>();
  for (const use of element.fields) {
    const text = data.field(product, use);
    if (text !== undefined) texts.set(use.field, text);
  }
  if (texts.size < element.fields.length) return BLANK;
  const value = fillTemplate(element.value, (field) => texts.get(field) ?? '');
  return {
    shown: true,
    value,
    product: { key: product.key, fields: Object.fromEntries(texts) },
    ...styled,
  };
}

function asBarcode(
  element: DesignElement,
  type: BarcodeType,
  content: Content,
  data: CompileData,
): Content {
  const { code, fault } = readBarcode(
    type,
    content.value,
    Object.values(content.product?.fields ?? {}),
  );
  if (fault) {
    const owner = content.product ? ` of product ${quoted(content.product.key)}` : '';
    data.warn(
      element.source.place,
      code ? 'design/incomplete-barcode' : 'design/invalid-barcode',
      `The barcode ${quoted(element.id)}${owner} ${fault.cause}`,
      fault.remedy,
    );
  }
  return { ...content, ...(code ?? BLANK) };
}

/** Turns a value into what the element's type draws. `place` is where the value is written. */
function drawable(
  element: DesignElement,
  content: Content,
  place: Place,
  data: CompileData,
): Content {
  const { type } = element;
  if (type === 'canvas') return content;
  if (type === 'text') {
    const text = content.value.replace(/\r\n?/g, '\n');
    return { ...content, value: element.properties.collapsespaces ? collapseSpaces(text) : text };
  }
  const value = content.value.trim();
  // With its fields empty, "media/[IMAGE]" or a link names the wrong thing.
  const fields = Object.values(content.product?.fields ?? { value });
  if (fields.every((text) => text.trim() === '')) return { ...content, ...BLANK };
  if (type !== 'image' && type !== 'video')
    return asBarcode(element, type, { ...content, value }, data);
  const medium = data.medium(value, type, place);
  return { ...content, value, ...(medium && { medium }) };
}

/** What an element shows while it draws on `sources`. Anything missing blanks it. */
export function contentOf(element: DesignElement, sources: Sources, data: CompileData): Content {
  if (!element.properties.visible) return BLANK;
  let content: Content = { shown: true, value: '' };
  if (usesProduct(element)) {
    const product = sources.product && data.product(sources.product);
    content = product ? fromProduct(element, product, data) : BLANK;
    if (!content.shown) return content;
  }

  if (sources.shows) {
    const held = data.assigned(sources.shows);
    return held ? drawable(element, { ...content, value: held.value }, held.place, data) : BLANK;
  }
  if (element.valueType === 'assignment') return BLANK;
  const written =
    element.valueType === 'variable' ? fillTemplate(element.value, () => '') : element.value;
  return drawable(
    element,
    content.product ? content : { ...content, value: written },
    element.source.place,
    data,
  );
}
