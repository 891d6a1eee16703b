import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasErrors } from '../diagnostic.ts';
import { compile } from '../timeline/compile.ts';
import { frameAt } from '../timeline/frame-at.ts';
import { designOf, designXml, inputsOf } from '../timeline/testing/play.ts';
import { parseDesign } from './parse-design.ts';
import { MAX_DESIGN_CHARACTERS } from './xml-syntax.ts';
import { MAX_NESTING } from './xml-tree.ts';

function codesOf(xml: string): string[] {
  return [...new Set(parseDesign(xml, 'design.xml').diagnostics.map(({ code }) => code))];
}

function withDoctype(declarations: string, value: string): string {
  return `<!DOCTYPE Design [${declarations}]>${designXml(`<Element id="t" type="text" valuetype="static">${value}</Element>`)}`;
}

function canvases(count: number, end: string): string {
  return Array.from({ length: count }, (_, at) => `<Element id="c${at}" type="canvas"${end}`).join(
    '',
  );
}

describe('a damaged design', () => {
  const SOUND = designXml(
    `<Element id="v" type="video" valuetype="assignment" slot="VIDEO_1"/><!-- note -->
     <Element id="c" type="canvas" anchor="5%,10"><Element id="t" type="text" valuetype="variable" fontsize="9px">[NAME] &amp; <![CDATA[x]]></Element></Element>`,
    '<Sequence length="900" looping="true"><Key start="0" element="c" assignment="PRODUCT_1"/><Key start="500" element="c"><Anchor>1,2</Anchor></Key></Sequence>',
  );
  const insertion = fc.constantFrom(
    '',
    ...'<>/"\'&=[]-.0\r\0\uD800',
    '<!--',
    '<![CDATA[',
    '<?',
    '<!',
    '<!DOCTYPE',
    '<__proto__/>',
    ' constructor="1"',
    '&#0;',
    '99999999999999999999',
  );
  const damage = fc.tuple(fc.nat(SOUND.length), fc.nat(6), insertion);

  it('gives a design that plays or an error with a place, and never throws', () => {
    fc.assert(
      fc.property(fc.array(damage, { minLength: 1, maxLength: 2 }), (damages) => {
        const xml = damages.reduce(
          (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
          SOUND,
        );
        const { value, diagnostics } = parseDesign(xml, 'design.xml');
        expect(value === undefined).toBe(hasErrors(diagnostics));
        expect(
          diagnostics.every(
            ({ line, column, remedy }) => line >= 1 && column >= 1 && remedy !== '',
          ),
        ).toBe(true);
        const elements = value ? frameAt(compile(value, inputsOf()).state, 250).elements : [];
        expect(
          elements.every(({ x, y, width, height }) => Number.isFinite(x + y + width + height)),
        ).toBe(true);
      }),
      { seed: 3, numRuns: 600 },
    );
  });

  it('is refused wherever it was cut short', () => {
    const accepted = [...SOUND].filter(
      (_, end) => parseDesign(SOUND.slice(0, end), 'design.xml').value,
    );
    expect(accepted).toEqual([]);
  });

  it.each(['<', '<a ', '<a "', '<!--', '<![CDATA[', '<?', '<!DOCTYPE [', '&', '/ ', ' '])(
    'is refused when it is a long run of %j',
    (unit) => {
      for (const head of ['<Design>', '<Design a']) {
        expect(codesOf(`${head}${unit.repeat(200_000 / unit.length)}x>`)).toEqual([
          'design/malformed-xml',
        ]);
      }
    },
  );
});

describe('limits', () => {
  it('refuse a file that is too long', () => {
    expect(codesOf(`<Design>${' '.repeat(MAX_DESIGN_CHARACTERS)}</Design>`)).toEqual([
      'design/too-large',
    ]);
  });

  it('allow deep nesting up to a bound', () => {
    const nested = (depth: number): string =>
      designXml(canvases(depth, '>') + '</Element>'.repeat(depth));
    expect(codesOf(nested(MAX_NESTING - 2))).toEqual([]);
    expect(parseDesign(nested(5000), 'design.xml').diagnostics).toMatchObject([
      { remedy: expect.stringContaining(`${MAX_NESTING} deep`) },
    ]);
  });

  it('cut a flood of warnings short without losing an error', () => {
    const { diagnostics } = parseDesign(
      designXml(`${'<x/>'.repeat(2000)}<Element type="canvas"/>`),
      'design.xml',
    );
    expect(diagnostics).toHaveLength(1001);
    expect(hasErrors(diagnostics)).toBe(true);
  });

  it('refuse more states than can be compiled', () => {
    expect(codesOf(designXml(canvases(500, '/>'), '<Sequence/>'.repeat(500)))).toContain(
      'design/too-large',
    );
  });
});

describe('a DOCTYPE', () => {
  it('may declare plain-text entities', () => {
    expect(
      designOf(withDoctype('<!ENTITY shop "Smith &amp; Co">', '&shop;')).elements[0]?.value,
    ).toBe('Smith & Co');
  });

  it.each(['<!ENTITY a SYSTEM "other.txt">', '<!ENTITY b "x"><!ENTITY a "&b;&b;">'])(
    'is not followed in %s',
    (declarations) => {
      expect(codesOf(withDoctype(declarations, '&a;'))).toEqual(['design/unknown-entity']);
    },
  );

  it('counts towards the size once expanded', () => {
    expect(codesOf(withDoctype(`<!ENTITY a "${'x'.repeat(1000)}">`, '&a;'.repeat(2001)))).toEqual([
      'design/too-large',
    ]);
  });
});
