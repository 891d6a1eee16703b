import { z } from 'zod';

const dialect = z.enum(['breece']).describe('The formula language.');

/** The formula settings inside the project file's `feed`. */
export const formulaSettings = {
  dialect: dialect.optional(),
  fields: z
    .record(
      z.string(),
      z.union([z.string(), z.strictObject({ formula: z.string(), dialect: dialect.optional() })]),
    )
    .optional()
    .describe('Computed fields, by name.'),
};
