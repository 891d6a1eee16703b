import { mkdir, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { discard, namesIn } from './stored-files.ts';

/** Writes, syncs and renames, so that a power cut leaves the old file or the new. */
export async function writeAtomically(
  file: string,
  data: string | Uint8Array,
  mode?: number,
): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  const content =
    typeof data === 'string' ? data : Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  await writeFileAtomic(file, content, { mode });
  await syncFolder(dirname(file));
}

/** Removes what kills left of writes to a file. Nothing may be writing to it. */
export async function discardDrafts(file: string): Promise<void> {
  const paths = (await namesIn(dirname(file))).map((name) => join(dirname(file), name));
  const drafts = paths.filter((path) => path !== file && path.replace(/\.\d+$/, '') === file);
  await Promise.all(drafts.map(discard));
}

/** Makes a rename in the folder durable. Windows cannot open a folder, and needs no such step. */
export async function syncFolder(dir: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(dir, 'r');
  try {
    await folder.sync();
  } finally {
    await folder.close();
  }
}
