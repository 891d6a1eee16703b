// The project that every function's examples are worked out in.
import { startOf } from '../../diagnostic.ts';
import type { CatalogRules } from '../../product/catalog.ts';
import { memoryTable } from '../../product/testing/memory-table.ts';

export const SAMPLE_ZONE = 'Europe/Copenhagen';
export const SAMPLE_INSTANT = '2027-03-10T14:30:15+01:00';

const PACKS = '[{"size":"S","stock":4},{"size":"M","stock":0},{"size":"L","stock":8}]';

export const SAMPLE_FEED = memoryTable(
  ['SKU', 'NAME', 'GROUP', 'PRICE', 'WAS', 'NOTE', 'TAGS', 'BEST_BEFORE', 'FROM', 'TO', 'PACKS'],
  [
    [
      '0017',
      'Whole milk',
      'Dairy',
      '19.95',
      '25.00',
      '',
      'organic,local',
      '2027-03-18',
      '2027-03-08T07:00',
      '2027-03-14',
      PACKS,
    ],
    ['0018', 'Butter', 'Dairy', '24.50'],
    ['0019', 'Rye bread', 'Bakery', '32.00'],
  ],
);

/** Each as CSV without quoting. */
export const SAMPLE_TABLES: Readonly<Record<string, readonly string[]>> = {
  aisles: ['group,aisle,colour', 'Dairy,7,blue', 'Bakery,2,brown'],
  allergens: ['code,label', 'G,gluten', 'M,milk', 'N,nuts'],
  exchange_rates: [
    'date,from,to,rate',
    '2027-01-01,EUR,DKK,8',
    '2027-03-05,EUR,DKK,7.46',
    '2027-03-11,EUR,DKK,7.5',
  ],
  holidays: ['date', '2027-03-26', '2027-03-29'],
  courses: ['code,name,institution,room', 'B1,Bread baking,Food school,Kitchen'],
  branches: ['code,name,agent', 'H,Harbour,North'],
  schedules: ['name,date', 'Deliveries,2027-03-03', 'Deliveries,2027-03-10'],
};

export const SAMPLE_RULES: CatalogRules = {
  fields: [],
  headers: [
    { name: 'FROM', type: 'ScheduleStart', schedule: 'SALE' },
    { name: 'TO', type: 'ScheduleEnd', schedule: 'SALE' },
  ],
  placeOfHeader: () => startOf('vision4k.json'),
  environment: {
    timeZone: SAMPLE_ZONE,
    locale: undefined,
    tables: new Map(
      Object.entries(SAMPLE_TABLES).map(([name, lines]) => {
        const [columns = [], ...rows] = lines.map((line) => line.split(','));
        return [name, memoryTable(columns, rows)];
      }),
    ),
  },
};
