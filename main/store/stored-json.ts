import { readFileSync } from 'node:fs';
import type { z } from 'zod';

/** What a small state file holds; undefined when it is missing, damaged or of another version. */
export function readStoredJson<T>(file: string, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return undefined;
  }
}
