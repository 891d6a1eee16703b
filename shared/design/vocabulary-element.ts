import {
  BOOLEAN,
  COLOR,
  COUNT,
  EXTENT,
  FONT_SIZE,
  INTEGER,
  NAME,
  OPACITY,
  oneOf,
  PIXELS,
  POINT,
  TEXT,
  type ValueKind,
} from './value-kinds.ts';

const BARCODES = [
  'barcode_ean13',
  'barcode_ean8',
  'barcode_upca',
  'barcode_code128',
  'barcode_qr',
] as const;
const WITH_VALUE = ['image', 'text', 'video', ...BARCODES] as const;
const TYPES = ['canvas', ...WITH_VALUE] as const;
export type ElementType = (typeof TYPES)[number];

export interface AttributeEntry<T = unknown> {
  readonly kind: ValueKind<T>;
  readonly description: string;
  readonly required?: true;
  /** As it would be written. */
  readonly default?: string;
  /** The element types that heed it; all when absent. Others ignore it. */
  readonly types?: readonly ElementType[];
  /** It may be given as `[FIELD]`. */
  readonly bindable?: true;
  /** It names something else, which completion can offer. */
  readonly refersTo?: 'slot' | 'element' | 'field';
  /** This player's addition to the original format. */
  readonly extension?: true;
}

export type AttributeTable = Readonly<Record<string, AttributeEntry>>;

/** What reading a table's attributes gives: null where one has no default and is not written. */
export type ValuesOf<Table extends AttributeTable> = {
  readonly [Name in keyof Table]:
    | (Table[Name]['kind'] extends ValueKind<infer T> ? T : never)
    | (Table[Name] extends { default: string } ? never : null);
};

const ON_TEXT = { types: ['text'] } as const;
const TEXT_STYLE = { ...ON_TEXT, bindable: true } as const;

/** What an element is and where its content comes from. */
export const ELEMENT_IDENTITY = {
  id: { kind: NAME, required: true, description: 'The name by which keys refer to the element.' },
  type: { kind: oneOf(...TYPES), required: true, description: 'What the element shows.' },
  valuetype: {
    kind: oneOf('static', 'variable', 'assignment'),
    types: WITH_VALUE,
    description:
      'Where the content comes from: the value as written, the value with each [FIELD] filled in, or a slot. Required on image, text and video.',
  },
  value: {
    kind: TEXT,
    types: WITH_VALUE,
    description: 'The value, instead of text between the tags.',
  },
  slot: {
    kind: TEXT,
    refersTo: 'slot',
    description:
      'The slot that gives the content or, on a variable element or a canvas, the product.',
  },
} as const satisfies AttributeTable;

/** How an element looks. */
export const ELEMENT_PROPERTIES = {
  anchor: { kind: POINT, default: '0%,0%', description: 'The top-left corner, within the parent.' },
  dimensions: { kind: EXTENT, default: '100%,100%', description: 'Width and height.' },
  'z-index': {
    kind: INTEGER,
    default: '0',
    description: 'Higher is nearer the front, among siblings.',
  },
  background: {
    kind: COLOR,
    default: '#00FFFFFF',
    types: ['canvas', 'text'],
    bindable: true,
    description: 'The colour that fills the box.',
  },
  opacity: {
    kind: OPACITY,
    default: '100',
    types: ['canvas', 'image', 'text', 'video'],
    bindable: true,
    description: 'From 0 (transparent) to 100 (opaque).',
  },
  font: { ...TEXT_STYLE, kind: NAME, default: 'Arial', description: 'The font family.' },
  fontsize: {
    ...TEXT_STYLE,
    kind: FONT_SIZE,
    default: '12',
    description: 'In points, or in pixels with px.',
  },
  fontweight: {
    ...TEXT_STYLE,
    kind: oneOf('light', 'normal', 'bold'),
    default: 'normal',
    description: 'The weight of the letters.',
  },
  fontstyle: {
    ...TEXT_STYLE,
    kind: oneOf('normal', 'outline', 'italic', 'underline'),
    default: 'normal',
    description: 'The style of the letters.',
  },
  fontcolor: {
    ...TEXT_STYLE,
    kind: COLOR,
    description:
      'The colour of the letters: black when left out, or transparent if they are outlined.',
  },
  fontoutlinecolor: {
    ...TEXT_STYLE,
    kind: COLOR,
    default: '#FF000000',
    description: 'The colour of the line around outlined letters.',
  },
  fontoutlinewidth: {
    ...TEXT_STYLE,
    kind: PIXELS,
    default: '1',
    description: 'The width of that line in pixels.',
  },
  fonthalign: {
    ...TEXT_STYLE,
    kind: oneOf('left', 'center', 'right'),
    default: 'left',
    description: 'Where lines sit across the box.',
  },
  fontvalign: {
    ...TEXT_STYLE,
    kind: oneOf('top', 'center', 'bottom'),
    default: 'top',
    description: 'Where the text sits down the box.',
  },
  hidden: {
    kind: BOOLEAN,
    default: 'false',
    extension: true,
    description: 'Starts each sequence hidden, until a Hidden action shows it.',
  },
  visible: {
    kind: BOOLEAN,
    default: 'true',
    bindable: true,
    extension: true,
    description: 'As [FIELD], shows the element only for products where that field is true.',
  },
  fit: {
    kind: oneOf('contain', 'cover', 'stretch'),
    default: 'contain',
    types: ['image', 'video'],
    bindable: true,
    extension: true,
    description: 'Shows the whole picture, fills the box by cropping, or fills it by distorting.',
  },
  cornerradius: {
    kind: PIXELS,
    default: '0',
    bindable: true,
    extension: true,
    description: 'Rounds the corners of the box, in pixels.',
  },
  strikethrough: {
    ...TEXT_STYLE,
    kind: BOOLEAN,
    default: 'false',
    extension: true,
    description: 'Strikes the text through, as for a was-price.',
  },
  minfontsize: {
    ...TEXT_STYLE,
    kind: FONT_SIZE,
    extension: true,
    description: 'Shrinks text that does not fit its box, down to this size.',
  },
  maxlines: {
    ...TEXT_STYLE,
    kind: COUNT,
    extension: true,
    description: 'Ends longer text with an ellipsis.',
  },
  collapsespaces: {
    ...ON_TEXT,
    kind: BOOLEAN,
    default: 'false',
    extension: true,
    description: 'Removes the doubled spaces and blank lines that empty fields leave.',
  },
} as const satisfies AttributeTable;

/** Keyed by attribute name. Font sizes are design pixels. */
export type Properties = ValuesOf<typeof ELEMENT_PROPERTIES>;
export type PropertyName = keyof Properties;
