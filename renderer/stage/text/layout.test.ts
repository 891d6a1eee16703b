import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layoutText, type TextLayout } from './layout.ts';

/** Every character is one em wide, so at 10 px a box of 100 holds ten. */
const MONOSPACE = { lineHeightEm: 1.2, widthEm: (text: string) => [...text].length };

function lay(text: string, width: number, style = {}, height = 1000): TextLayout {
  const fitting = { sizePx: 10, minSizePx: null, maxLines: null, ...style };
  return layoutText(text, { width, height }, fitting, MONOSPACE);
}

function linesOf(text: string, width: number, style = {}): string[] {
  return lay(text, width, style).lines.map((line) => line.text);
}

describe('wrapping', () => {
  it.each([
    ['at spaces, which do not count at the end', 'fresh milk today', 100, ['fresh milk', 'today']],
    ['at written line breaks, keeping blank lines', 'a\n\nb', 100, ['a', '', 'b']],
    ['after a hyphen', 'sugar-free', 70, ['sugar-', 'free']],
    ['at a soft hyphen, which then shows', 'rug\u00adbrød', 50, ['rug-', 'brød']],
    ['not at a no-break space', 'a 10\u00a0kg', 60, ['a', '10\u00a0kg']],
    ['inside a word only if it is too long alone', 'a abcdefg', 50, ['a abc', 'defg']],
    ['between ideographs, but not before a stop', '新鮮牛乳。特価', 40, ['新鮮牛', '乳。特価']],
    ['not between a letter and its accent', 'ae\u0301e\u0301', 20, ['a', 'e\u0301', 'e\u0301']],
  ])('breaks %s', (_, text, width, lines) => {
    expect(linesOf(text, width)).toEqual(lines);
  });

  it.each(['1299,95', '€1,299.95', '1 299,95', '1\u202f299,95'])('never splits %s', (price) => {
    expect(lay(price, 30)).toMatchObject({ lines: [{ text: price }], overflows: true });
  });

  it('takes each paragraph’s direction from its first letter', () => {
    const { lines } = lay('12 שמן oil\n12 oil שמן', 60);
    expect(lines.map((line) => line.rightToLeft)).toEqual([true, true, false, false]);
  });

  it('loses no letter and overfills no line', () => {
    fc.assert(
      fc.property(
        fc.stringMatching(/^[a-c -]{0,40}$/),
        fc.integer({ min: 1, max: 12 }),
        (text, ems) => {
          const lines = linesOf(text, ems * 10);
          expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
          expect(lines.filter((line) => line.trimStart().length > ems)).toEqual([]);
        },
      ),
    );
  });
});

describe('a limit on lines', () => {
  it('ends the last in an ellipsis that fits', () => {
    expect(lay('fresh milk every morning', 100, { maxLines: 1 })).toMatchObject({
      lines: [{ text: 'fresh mil…' }],
      cut: true,
      overflows: false,
    });
  });

  it('drops a number whole rather than shorten it', () => {
    expect(linesOf('now 129,95 each', 100, { maxLines: 1 })).toEqual(['now…']);
  });

  it('leaves alone a text that is within it', () => {
    expect(lay('fresh milk today', 100, { maxLines: 2 }).cut).toBe(false);
  });
});

describe('shrinking', () => {
  it('stops at the largest size that fits the width, rather than split a word', () => {
    const { sizePx, lines } = lay('abcdefghij', 50, { minSizePx: 1 });
    expect(sizePx).toBeCloseTo(5, 1);
    expect(lines).toHaveLength(1);
  });

  it('fits the height and the limit on lines', () => {
    expect(lay('ab', 100, { minSizePx: 1 }, 6).sizePx).toBeCloseTo(5, 1);
    expect(lay('abc abc', 35, { minSizePx: 1, maxLines: 1 }).sizePx).toBeCloseTo(5, 1);
  });

  it('goes no lower than its least size, and never grows', () => {
    expect(lay('1234567890', 50, { minSizePx: 8 })).toMatchObject({ sizePx: 8, overflows: true });
    expect(lay('a', 500, { minSizePx: 8 }).sizePx).toBe(10);
  });
});

it('overflows when its lines are taller than the box, not counting the blank around them', () => {
  expect(lay('a', 100, {}, 10).overflows).toBe(false);
  expect(lay('a\nb', 100, {}, 21).overflows).toBe(true);
});
