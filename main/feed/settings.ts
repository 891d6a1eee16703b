import { z } from 'zod';

/** Where a table comes from and how it is read. */
export const sourceSettings = z.strictObject({
  source: z.string().min(1).describe('A file in the project, or an http(s) URL.'),
  pollSeconds: z.number().positive().optional().describe('How often a URL is polled. Default: 60.'),
  key: z.string().optional().describe('The column that identifies a product.'),
  records: z.string().optional().describe('The path of the records in XML or JSON.'),
});

export type SourceSettings = z.infer<typeof sourceSettings>;
