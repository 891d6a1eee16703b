import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from '../../store/atomic-file.ts';
import { readStoredJson } from '../../store/stored-json.ts';

const stored = z.object({ version: z.literal(1), token: z.string().min(32) });

/** A token made once for a data folder, so that a screen's saved address survives restarts. */
export async function lastingToken(dataRoot: string): Promise<string> {
  const file = join(dataRoot, 'token.json');
  const kept = readStoredJson(file, stored)?.token;
  if (kept !== undefined) return kept;
  const token = randomBytes(24).toString('base64url');
  await writeAtomically(file, JSON.stringify({ version: 1, token }), 0o600);
  return token;
}
