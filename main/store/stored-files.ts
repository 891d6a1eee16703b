// Reading and clearing a data folder, in which anything may be missing or corrupt.
import { readdir, readFile, rm } from 'node:fs/promises';
import type { ZodType } from 'zod';

/** Undefined when the file is missing, is not JSON or has another shape. */
export async function readStored<T>(path: string, schema: ZodType<T>): Promise<T | undefined> {
  try {
    return schema.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch {
    return undefined;
  }
}

export function namesIn(folder: string): Promise<string[]> {
  return readdir(folder).catch(() => []);
}

/** What cannot be removed now is met again by the next clearing. */
export function discard(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true }).catch(() => undefined);
}
