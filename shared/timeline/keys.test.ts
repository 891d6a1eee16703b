import { describe, expect, it } from 'vitest';
import { KEY_ATTRIBUTES } from '../design/vocabulary.ts';
import type { CompiledState } from './state.ts';
import { PRODUCTS, shown, stateOf } from './testing/play.ts';

const ELEMENTS = `<Element id="c" type="canvas">
  <Element id="t" type="text" valuetype="static">Hi</Element>
  <Element id="u" type="text" valuetype="static" fontsize="6">Ho</Element>
</Element>`;

function key(startMs: number, id: string, actions = '', attributes = ''): string {
  return `<Key start="${startMs}" element="${id}" ${attributes}>${actions}</Key>`;
}

function keyed(keys: readonly string[], elements = ELEMENTS): CompiledState {
  return stateOf(elements, `<Sequence looping="true" length="5000">${keys.join('')}</Sequence>`);
}

function over(
  state: CompiledState,
  id: string,
  property: string,
  timesMs: readonly number[],
): unknown[] {
  return timesMs.map((timeMs) => shown(state, id, timeMs)[property]);
}

describe('an action', () => {
  it.each([
    ['<Anchor>25%,25%</Anchor>', 'x', 0, 125, 250],
    ['<Anchor>25%,25%</Anchor>', 'y', 0, 62.5, 125],
    ['<Dimensions>15%,25%</Dimensions>', 'width', 1000, 575, 150],
    ['<Dimensions>15%,100</Dimensions>', 'height', 500, 300, 100],
    ['<Opacity>80</Opacity>', 'opacity', 100, 90, 80],
    ['<FontSize>18</FontSize>', 'fontSizePx', 16, 20, 24],
    ['<FontColor>#FFFF0000</FontColor>', 'fontColor', '#FF000000', '#FF800000', '#FFFF0000'],
    ['<Background>#FFFFFFFF</Background>', 'background', '#00FFFFFF', '#80FFFFFF', '#FFFFFFFF'],
    ['<ZIndex>3</ZIndex>', 'depth', 1, 1, 2],
    ['<Hidden>true</Hidden>', 'visible', true, true, false],
    ['<Font>Calibri</Font>', 'font', 'Arial', 'Arial', 'Calibri'],
    ['<FontStyle>Italic</FontStyle>', 'fontStyle', 'normal', 'normal', 'italic'],
    ['<FontStyle>outline</FontStyle>', 'fontColor', '#FF000000', '#FF000000', '#00000000'],
    ['<FontWeight>bold</FontWeight>', 'fontWeight', 'normal', 'normal', 'bold'],
    ['<FontHAlign>center</FontHAlign>', 'fontHAlign', 'left', 'left', 'center'],
    ['<FontVAlign>bottom</FontVAlign>', 'fontVAlign', 'top', 'top', 'bottom'],
  ])('%s takes %s from %s through %s to %s', (action, property, before, midway, after) => {
    const state = keyed([key(1000, 't'), key(2000, 't', action)]);
    expect(over(state, 't', property, [0, 1000, 1500, 2000, 4999, 5000])).toEqual([
      before,
      before,
      midway,
      after,
      after,
      before,
    ]);
  });

  it('happens at its time when the element has no earlier key', () => {
    expect(
      over(
        keyed([key(0, 'u'), key(1000, 't', '<Opacity>0</Opacity>')]),
        't',
        'opacity',
        [999, 1000],
      ),
    ).toEqual([100, 0]);
  });

  it('moves from the previous key, even one that set something else', () => {
    const state = keyed([
      key(3000, 't', '<Opacity>0</Opacity>'),
      key(0, 't', '<Opacity>80</Opacity>'),
      key(2000, 't', '<Font>A</Font>'),
    ]);
    expect(over(state, 't', 'opacity', [0, 2000, 2500])).toEqual([80, 80, 40]);
  });

  it('jumps when two keys share a time', () => {
    const state = keyed([
      key(0, 't'),
      key(1000, 't', '<Anchor>100,0</Anchor>'),
      key(1000, 't', '<Anchor>900,0</Anchor>'),
    ]);
    expect(over(state, 't', 'x', [500, 1000])).toEqual([50, 900]);
  });

  it('moves towards a key that lies beyond the end', () => {
    expect(
      over(
        keyed([key(0, 't'), key(10_000, 't', '<Opacity>0</Opacity>')]),
        't',
        'opacity',
        [4000, 5000],
      ),
    ).toEqual([60, 100]);
  });

  it('fades a barcode, whose opacity attribute is ignored', () => {
    expect(
      shown(
        keyed(
          [key(0, 'q', '<Opacity>30</Opacity>')],
          '<Element id="q" type="barcode_qr">x</Element>',
        ),
        'q',
      ).opacity,
    ).toBe(30);
  });
});

describe('easing', () => {
  const eased = (easing: string, action: string): CompiledState =>
    keyed([key(0, 't'), key(1000, 't', action, `easing="${easing}"`)]);
  const AT_QUARTER = {
    linear: 250,
    'ease-in': 15.6,
    'ease-out': 578.1,
    'ease-in-out': 62.5,
    'back-in': -64.1,
    'back-out': 817.4,
    bounce: 472.7,
    step: 0,
  };

  it.each(KEY_ATTRIBUTES.easing.kind.keywords ?? [])(
    '%s has its pace and ends at the key',
    (easing) => {
      const state = eased(easing, '<Anchor>1000,0</Anchor>');
      expect(shown(state, 't', 250).x).toBeCloseTo(Reflect.get(AT_QUARTER, easing), 0);
      expect(over(state, 't', 'x', [0, 1000])).toEqual([0, 1000]);
    },
  );

  it('never overshoots into negative sizes or impossible colours', () => {
    const state = eased(
      'back-out',
      '<Dimensions>0,0</Dimensions><Opacity>0</Opacity><FontColor>#FFFFFF</FontColor>',
    );
    expect(shown(state, 't', 600)).toMatchObject({ width: 0, opacity: 0, fontColor: '#FFFFFFFF' });
  });
});

describe('a key on a canvas', () => {
  it('moves, fades and hides its children, and colours only itself', () => {
    const state = keyed([
      key(
        0,
        'c',
        '<Anchor>10,0</Anchor><Opacity>50</Opacity><Background>#112233</Background><Hidden>true</Hidden>',
      ),
      key(0, 't', '<Hidden>false</Hidden>'),
    ]);
    expect(shown(state, 't')).toMatchObject({
      x: 10,
      opacity: 50,
      visible: false,
      background: '#00FFFFFF',
    });
    expect(shown(state, 'c').background).toBe('#FF112233');
  });

  it('takes each text from its own font size', () => {
    const state = keyed([key(0, 'c'), key(1000, 'c', '<FontSize>40px</FontSize>')]);
    expect([shown(state, 't', 500).fontSizePx, shown(state, 'u', 500).fontSizePx]).toEqual([
      28, 24,
    ]);
  });

  it('yields to a text whose own keys set that property', () => {
    const state = keyed([
      key(0, 'c', '<Font>Outer</Font><FontWeight>bold</FontWeight>'),
      key(1000, 't', '<Font>Own</Font>'),
    ]);
    expect(over(state, 't', 'font', [0, 1000])).toEqual(['Arial', 'Own']);
    expect([shown(state, 't').fontWeight, shown(state, 'u').font]).toEqual(['bold', 'Outer']);
  });
});

describe('assignments', () => {
  const price = (id: string, attributes = ''): string =>
    `<Element id="${id}" type="text" valuetype="variable" ${attributes}>[PRICE]</Element>`;
  const assign = (startMs: number, id: string, slot: string): string =>
    key(startMs, id, '', `assignment="${slot}"`);

  it.each([
    ['a length', 'length="30000"', ''],
    ['a closing key', '', key(30_000, 'productPrice')],
  ])('rotate three prices in a loop that has %s', (_, length, closing) => {
    const keys = [
      assign(0, 'productPrice', 'PRODUCT_1'),
      assign(10_000, 'productPrice', 'Product_2'),
      assign(20_000, 'productPrice', 'PRODUCT_3'),
    ];
    const state = stateOf(
      price('productPrice'),
      `<Sequence looping="true" ${length}>${keys.join('')}${closing}</Sequence>`,
      { ...PRODUCTS, 3: { PRICE: '3,00' } },
    );
    expect(over(state, 'productPrice', 'value', [0, 9999, 10_000, 20_000, 29_999, 30_000])).toEqual(
      ['9,95', '9,95', '24,00', '3,00', '3,00', '9,95'],
    );
  });

  it('start over at the last key of a loop that has neither', () => {
    const state = stateOf(
      price('p'),
      `<Sequence looping="true">${assign(0, 'p', 'PRODUCT_1')}${assign(1000, 'p', 'PRODUCT_2')}</Sequence>`,
    );
    expect(over(state, 'p', 'value', [999, 1000])).toEqual(['9,95', '9,95']);
  });

  it('show nothing before the first, and hold through keys that name none', () => {
    const state = keyed([assign(1000, 'p', 'PRODUCT_1'), key(2000, 'p')], price('p'));
    expect([shown(state, 'p', 0), shown(state, 'p', 3000)]).toMatchObject([
      { visible: false, value: '' },
      { visible: true, value: '9,95' },
    ]);
  });

  it('reach all descendants of a canvas that have none of their own', () => {
    const elements = `<Element id="normalPriceContainer" type="canvas" hidden="true"><Element id="inner" type="canvas">${price('a')}${price('b')}${price('c', 'slot="PRODUCT_2"')}</Element></Element>`;
    const state = keyed(
      [
        key(0, 'normalPriceContainer', '<Hidden>false</Hidden>', 'assignment="PRODUCT_1"'),
        assign(1000, 'b', 'PRODUCT_2'),
      ],
      elements,
    );
    expect(['a', 'b', 'c'].map((id) => over(state, id, 'value', [0, 1000]))).toEqual([
      ['9,95', '9,95'],
      ['9,95', '24,00'],
      ['24,00', '24,00'],
    ]);
    expect(shown(state, 'a').visible).toBe(true);
  });

  it.each([
    ['valuetype="assignment" slot="IMAGE_1"', 'one.png'],
    ['valuetype="static" slot="IMAGE_1"', 'one.png'],
    ['valuetype="static" slot="IMAGE_1" value="own.png"', 'own.png'],
    ['valuetype="assignment"', ''],
  ])('and ChangeSlot swap the picture of an image with %s', (attributes, first) => {
    for (const change of [
      key(1000, 'i', '<ChangeSlot>IMAGE_3</ChangeSlot>'),
      assign(1000, 'i', 'IMAGE_3'),
    ]) {
      const state = keyed([change], `<Element id="i" type="image" ${attributes}/>`);
      expect(over(state, 'i', 'value', [999, 1000, 5000])).toEqual([first, 'three.png', first]);
    }
  });

  it("of a canvas's product leave its logo alone", () => {
    const state = keyed(
      [assign(0, 'c', 'PRODUCT_1')],
      '<Element id="c" type="canvas"><Element id="i" type="image" valuetype="assignment" slot="IMAGE_1"/></Element>',
    );
    expect(shown(state, 'i').value).toBe('one.png');
  });
});
