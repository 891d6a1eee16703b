import { UNITS, unitsBegun } from '../dates/difference.ts';
import { javaPattern } from '../dates/java-pattern.ts';
import { ARTICLE_COUNT } from '../functions/lookups.ts';
import { define } from '../registry/function.ts';
import { date, oneOf } from '../registry/parameters.ts';
import { Decimal } from '../values/decimal.ts';
import { breece } from './breece.ts';
import type { Dialect } from './dialect.ts';

const FUNCTIONS = [
  { ...ARTICLE_COUNT, name: 'COUNT', examples: [["COUNT('aisles')", '2']] as const },
  define({
    name: 'DATEDIFF',
    parameters: [oneOf('unit', UNITS), date('start'), date('end')],
    description: 'How many times a new unit begins between two dates, whole or not.',
    examples: [["DATEDIFF('mm', '2026-12-31', '2027-01-01')", '1']],
    body: ([unit, start, end], { scope }) => new Decimal(unitsBegun(unit, start, end, scope)),
  }),
];

export const selligent: Dialect = {
  ...breece,
  name: 'selligent',
  syntax: ['doubledText', 'atFields', 'bracketFields'],
  bareNames: 'fields',
  functions: FUNCTIONS,
  vendorOnly: [
    'GETACTIONID',
    'GETCAMPAIGNID',
    'GETCATALOGITEMID',
    'GETCATALOGLISTID',
    'GETLISTID',
    'GETPROBEID',
    'GETTRIGGERID',
    'GETUSERID',
  ],
  booleanTexts: ['0', '1'],
  dateOrder: 'day',
  fieldText: (name) => `@${name}`,
  dateText: ({ time }) => javaPattern('yyyy-MM-dd HH:mm:ss', undefined).write(time),
};
