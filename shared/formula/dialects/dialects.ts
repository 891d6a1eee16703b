import type { DialectName } from '../dialect-names.ts';
import { breece } from './breece.ts';
import { datorama } from './datorama.ts';
import type { Dialect } from './dialect.ts';
import { publisher } from './publisher.ts';
import { qlingo } from './qlingo.ts';
import { selligent } from './selligent.ts';
import { template } from './template.ts';

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  breece,
  qlingo,
  selligent,
  datorama,
  publisher,
  template,
};
