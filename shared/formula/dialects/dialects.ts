import type { DialectName } from '../dialect-names.ts';
import { breece } from './breece.ts';
import type { Dialect } from './dialect.ts';

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { breece };
