import { z } from 'zod';
import { sourceSettings } from '../feed/settings.ts';

/** The catalog's settings at the top level of the project file. */
export const catalogSettings = {
  tables: z
    .record(z.string(), sourceSettings)
    .optional()
    .describe('Look-up tables for formulas, by name. They are read as the feed is.'),
};
