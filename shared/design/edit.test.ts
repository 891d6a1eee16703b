import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../timeline/compile.ts';
import type { Frame } from '../timeline/frame.ts';
import { frameAt } from '../timeline/frame-at.ts';
import { designOf, designXml, inputsOf } from '../timeline/testing/play.ts';
import { entryOf } from '../timeline/timed.ts';
import type { Key } from './design.ts';
import { type Rectangle, setBox } from './edit-box.ts';
import { removeAction, setAction } from './edit-key.ts';
import { applyEdits, removeAttribute, setAttribute, type TextEdit } from './edit-text.ts';
import { rewriteValue, setValue } from './edit-value.ts';
import type { SourceTag } from './xml-tree.ts';

const TEXT = 'id="t" type="text" valuetype="static"';

/** The XML of one element after an edit. Everything around it must stay as it was. */
function edited(element: string, edit: (text: string, tag: SourceTag) => TextEdit[]): string {
  const [before, after] = [
    '\uFEFF<Design>\r\n<!-- ü😀 -->\r\n<Elements>\r\n',
    '\r\n</Elements></Design>',
  ];
  const text = before + element + after;
  const result = applyEdits(text, edit(text, entryOf(designOf(text).elements, 0).source));
  expect([result.slice(0, before.length), result.slice(-after.length)]).toEqual([before, after]);
  return result.slice(before.length, -after.length);
}

describe('editing attributes', () => {
  it.each([
    [`<Element ${TEXT} FONT = 'Arial' />`, `<Element ${TEXT} FONT = 'Ann&apos;s &amp; "Co"' />`],
    [`<Element ${TEXT}/>`, `<Element ${TEXT} font="Ann's &amp; &quot;Co&quot;"/>`],
    [
      `<Element ${TEXT}\r\n\t\tfit='cover' / >`,
      `<Element ${TEXT}\r\n\t\tfit='cover'\r\n\t\tfont='Ann&apos;s &amp; "Co"' / >`,
    ],
  ])('keeps the quotes and spacing of %j', (before, after) => {
    expect(edited(before, (text, tag) => setAttribute(text, tag, 'font', `Ann's & "Co"`))).toBe(
      after,
    );
  });

  it('removes an attribute with its line', () => {
    const before = `<Element ${TEXT}\r\n  Font="Arial"\r\n  opacity="5"/>`;
    expect(edited(before, (text, tag) => removeAttribute(text, tag, 'font'))).toBe(
      `<Element ${TEXT}\r\n  opacity="5"/>`,
    );
  });

  it('applies several edits made against one text', () => {
    const edit = (text: string, tag: SourceTag): TextEdit[] => [
      ...setValue(text, tag, 'Hi'),
      ...setAttribute(text, tag, 'font', 'A'),
      ...setAttribute(text, tag, 'maxlines', '2'),
    ];
    expect(edited(`<Element ${TEXT} />`, edit)).toBe(
      `<Element ${TEXT} font="A" maxlines="2">Hi</Element>`,
    );
  });
});

describe('editing values', () => {
  const FORMS = [
    ['/>', '>a &lt; b\r\nc</Element>'],
    ['></Element>', '>a &lt; b\r\nc</Element>'],
    [' value="x"/>', ' value="a &lt; b&#10;c"/>'],
    ['><![CDATA[x]]></Element>', '><![CDATA[a < b\r\nc]]></Element>'],
    [
      '>\r\n    x <!-- why --> y\r\n</Element>',
      '>\r\n    a &lt; b\r\n    c <!-- why --> \r\n</Element>',
    ],
  ] as const;

  it.each(FORMS)('writes a value in the manner of %j', (before, after) => {
    expect(
      edited(`<Element ${TEXT}${before}`, (text, tag) => setValue(text, tag, 'a < b\nc')),
    ).toBe(`<Element ${TEXT}${after}`);
  });

  it('reads back whatever was written', () => {
    const unit = fc.constantFrom(...'a \t\n<>&"\';#é\u00a0😀', ']]>', '&amp;', '<!--', '$&');
    fc.assert(
      fc.property(fc.constantFrom(...FORMS), fc.string({ unit }), ([form], value) => {
        const element = edited(`<Element ${TEXT}${form}`, (text, tag) =>
          setValue(text, tag, value),
        );
        expect(designOf(designXml(element)).elements[0]?.value).toBe(value);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('rewrites matches and leaves comments and entities as written', () => {
    const before = `<Element ${TEXT}>x&#160;<!-- x --><![CDATA[x]]></Element>`;
    expect(edited(before, (text, tag) => rewriteValue(text, tag, /x/g, () => 'R&D'))).toBe(
      `<Element ${TEXT}>R&amp;D&#160;<!-- x --><![CDATA[R&D]]></Element>`,
    );
  });
});

describe('editing keys', () => {
  function editedKey(inner: string, edit: (text: string, key: Key) => TextEdit[]): string {
    const text = `<Design>\n  <Elements><Element id="c" type="canvas"/></Elements>\n  <Sequences><Sequence>\n    <Key start="0" element="c"${inner}\n  </Sequence></Sequences>\n</Design>`;
    const key = entryOf(entryOf(designOf(text).sequences, 0).keys, 0);
    return (
      /element="c"([\s\S]*)\n {2}<\/Sequence>/.exec(applyEdits(text, edit(text, key)))?.[1] ?? ''
    );
  }

  it.each([
    [' />', '>\n      <Opacity>50</Opacity>\n    </Key>'],
    ['>\n    </Key>', '>\n      <Opacity>50</Opacity>\n    </Key>'],
    ['><ZIndex>1</ZIndex></Key>', '><ZIndex>1</ZIndex><Opacity>50</Opacity></Key>'],
    [
      '>\n\t<ZIndex>1</ZIndex> <!-- up -->\n</Key>',
      '>\n\t<ZIndex>1</ZIndex> <!-- up -->\n\t<Opacity>50</Opacity>\n</Key>',
    ],
    ['><opacity> 7 </opacity></Key>', '><opacity> 50 </opacity></Key>'],
  ])('sets an action in the layout of %j', (before, after) => {
    expect(editedKey(before, (text, key) => setAction(text, key, 'Opacity', '50'))).toBe(after);
  });

  it('sets the playback action as an attribute', () => {
    const pause = (text: string, key: Key): TextEdit[] =>
      setAction(text, key, 'VideoPlayback', 'pause');
    expect(editedKey('><VideoPlayback action="stop"/></Key>', pause)).toBe(
      '><VideoPlayback action="pause"/></Key>',
    );
    expect(editedKey('/>', pause)).toContain('<VideoPlayback action="pause" />');
  });

  it('removes an action with its line', () => {
    const before = '>\n      <ZIndex>1</ZIndex>\n    </Key>';
    expect(editedKey(before, (text, key) => removeAction(text, key, 'ZIndex'))).toBe(
      '>\n    </Key>',
    );
  });
});

describe('moving and resizing', () => {
  const frameOf = (text: string, timeMs: number): Frame =>
    frameAt(compile(designOf(text), inputsOf()).state, timeMs);
  const boxed = (text: string, timeMs: number, target: Rectangle): string =>
    applyEdits(text, setBox(text, designOf(text), frameOf(text, timeMs), 't', target));
  const inCanvas = (attributes: string, sequences = ''): string =>
    designXml(
      `<Element id="c" type="canvas" anchor="100,100" dimensions="300,200"><Element ${TEXT}${attributes}/></Element>`,
      sequences,
    );
  const moving = (to: string): string =>
    `<Sequence length="3000"><Key start="0" element="t"/><Key start="1000" element="t"><Anchor>${to}</Anchor></Key></Sequence>`;

  it("keeps each number's unit, and the spelling of numbers that do not change", () => {
    const after = boxed(inCanvas(' anchor="10%, 20px" dimensions="50.00%,40"'), 0, {
      x: 200,
      y: 95,
      width: 150,
      height: 60,
    });
    expect(after).toBe(inCanvas(' anchor="33.33%, -5px" dimensions="50.00%,60"'));
  });

  it('adds only the attribute that changes, in percent like its default', () => {
    expect(boxed(inCanvas(''), 0, { x: 100, y: 100, width: 150, height: 200 })).toBe(
      inCanvas(' dimensions="50%,100%"'),
    );
  });

  it('edits the key that is in force', () => {
    const after = boxed(inCanvas('', moving('50%,0')), 2000, {
      x: 280,
      y: 110,
      width: 300,
      height: 200,
    });
    expect(after).toBe(inCanvas('', moving('60%,10')));
  });

  it('lands on the target at any time, also midway through a move', () => {
    const px = fc.integer({ min: 1, max: 900 });
    fc.assert(
      fc.property(
        fc.nat(2000),
        fc.record({ x: px, y: px, width: px, height: px }),
        (timeMs, target) => {
          const box = entryOf(
            frameOf(boxed(inCanvas(' anchor="3,7%"', moving('50%,20')), timeMs, target), timeMs)
              .elements,
            1,
          );
          for (const side of ['x', 'y', 'width', 'height'] as const)
            expect(Math.abs(box[side] - target[side])).toBeLessThan(0.06);
        },
      ),
      { seed: 2, numRuns: 60 },
    );
  });
});
