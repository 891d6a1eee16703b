import type Big from 'big.js';
import { joinTexts } from '../limits.ts';
import { closestText } from '../lookup/similarity.ts';
import { define } from '../registry/function.ts';
import { number, optional, text, texts, whole } from '../registry/parameters.ts';
import { Decimal } from '../values/decimal.ts';

/** A UTF-16 index as a count of characters; -1 stays -1. */
export function positionIn(given: string, index: number): Big {
  return new Decimal(index < 0 ? -1 : [...given.slice(0, index)].length);
}

/** Splits at every one of the characters. */
function splitAtAny(given: string, characters: string): string[] {
  const separators = new Set(characters);
  const pieces = [''];
  for (const character of given) {
    if (separators.has(character)) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces;
}

export const TEXT_SEARCH = [
  define({
    name: 'CONTAINS',
    parameters: [text('text'), text('part')],
    description:
      'Whether one text occurs in another. It can also stand between them, as an operator.',
    examples: [
      ["CONTAINS([NAME], 'milk')", 'true'],
      ["[NAME] CONTAINS 'Milk'", 'false'],
    ],
    body: ([given, part]) => given.includes(part),
  }),
  define({
    name: 'FIND',
    aliases: ['CHARINDEX'],
    parameters: [text('part'), text('text')],
    description: 'Where a part first occurs, counted from 0; -1 if it does not.',
    examples: [
      ["FIND('l', [NAME])", '3'],
      ["FIND('x', [NAME])", '-1'],
    ],
    body: ([part, given]) => positionIn(given, given.indexOf(part)),
  }),
  define({
    name: 'LASTCHARINDEX',
    aliases: ['REVERSEFIND'],
    parameters: [text('part'), text('text')],
    description: 'Where a part last occurs, counted from 0; -1 if it does not.',
    examples: [["LASTCHARINDEX('l', [NAME])", '8']],
    body: ([part, given]) => positionIn(given, given.lastIndexOf(part)),
  }),
  define({
    name: 'FINDONEOF',
    parameters: [text('characters'), text('text')],
    description: 'Where any of the characters first occurs, counted from 0; -1 if none does.',
    examples: [["FINDONEOF('ie', [NAME])", '4']],
    body([characters, given]) {
      const wanted = new Set(characters);
      return new Decimal([...given].findIndex((character) => wanted.has(character)));
    },
  }),
  define({
    name: 'COUNT_CHAR',
    parameters: [text('text'), text('character')],
    description: 'How often a character occurs. Case counts.',
    examples: [["COUNT_CHAR('Bulb box', 'b')", '2']],
    body: ([given, character]) =>
      new Decimal(character === '' ? 0 : given.split(character).length - 1),
  }),
  define({
    name: 'REPLACE',
    aliases: ['SUBSTITUTE', 'GSUB', 'FINDANDREPLACE'],
    parameters: [text('text'), text('old'), text('new')],
    description: 'Replaces every occurrence of a text, taken literally.',
    examples: [
      ["REPLACE([PRICE], '.', ',')", '19,95'],
      ["REPLACE('a-b-c', '-', '$&')", 'a$&b$&c'],
    ],
    body: ([given, old, fresh]) => (old === '' ? given : joinTexts(given.split(old), fresh)),
  }),
  define({
    name: 'FINDANDREPLACECHARS',
    parameters: [text('text'), text('characters'), optional(text('new'))],
    description: 'Replaces each of the characters, or removes it when no replacement is given.',
    examples: [
      ["FINDANDREPLACECHARS('a/b c', '/ ', '--')", 'a--b--c'],
      ["FINDANDREPLACECHARS('a/b c', '/ ')", 'abc'],
    ],
    body: ([given, characters, fresh]) => joinTexts(splitAtAny(given, characters), fresh),
  }),
  define({
    name: 'CLEANRECIPIENTKEY',
    parameters: [text('text'), optional(text('new'))],
    description:
      'Replaces or removes what a key in a URL cannot hold: spaces, quotes and `: ? & * # < > |`.',
    examples: [["CLEANRECIPIENTKEY('salt & pepper', '_')", 'salt___pepper']],
    body: ([given, fresh]) => joinTexts(splitAtAny(given, ` :?&*#<>|"'`), fresh),
  }),
  define({
    name: 'EXTRACT',
    parameters: [text('text'), text('delimiter'), whole('position', 0)],
    description:
      'One piece of a text that is split at a delimiter, counted from 0; empty if there are too few.',
    examples: [["EXTRACT('food/dairy/milk', '/', 2)", 'milk']],
    body: ([given, delimiter, position]) =>
      (delimiter === '' ? [given] : given.split(delimiter))[position] ?? '',
  }),
  define({
    name: 'GETPROP',
    parameters: [text('text'), whole('position', 1), optional(text('separators'))],
    description:
      'One trimmed piece of a text, counted from 1. Any of the separators splits it (default `,` `|` `;`).',
    examples: [["GETPROP('red; green; blue', 2, ';')", 'green']],
    body: ([given, position, separators = ',|;']) =>
      splitAtAny(given, separators)[position - 1]?.trim() ?? '',
  }),
  define({
    name: 'FUZZYMATCH',
    parameters: [text('text'), texts('candidates'), number('threshold')],
    description:
      'The most similar candidate (Jaro-Winkler), or empty if none reaches the threshold. 1 asks for an exact match.',
    examples: [
      ["FUZZYMATCH('Chedar', {'Brie', 'Cheddar cheese'}, 0.8)", 'Cheddar cheese'],
      ["FUZZYMATCH('Gouda', {'Brie', 'Cheddar cheese'}, 0.8)", ''],
    ],
    body: ([wanted, candidates, threshold]) =>
      closestText(wanted, candidates, threshold.toNumber()) ?? '',
  }),
];
