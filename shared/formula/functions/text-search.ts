import { joinTexts } from '../limits.ts';
import { define } from '../registry/function.ts';
import { text } from '../registry/parameters.ts';

export const TEXT_SEARCH = [
  define({
    name: 'REPLACE',
    aliases: ['SUBSTITUTE', 'GSUB', 'FINDANDREPLACE'],
    parameters: [text('text'), text('old'), text('new')],
    description: 'Replaces every occurrence of a text, taken literally.',
    examples: [
      ["REPLACE([PRICE], '.', ',')", '19,95'],
      ["REPLACE('a-b-c', '-', '$&')", 'a$&b$&c'],
    ],
    body: ([whole, old, fresh]) => (old === '' ? whole : joinTexts(whole.split(old), fresh)),
  }),
];
