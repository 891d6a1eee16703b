import { join } from 'node:path';
import { layoutOf } from '../media/cache/layout.ts';
import type { DataDir } from '../store/data-dir.ts';
import { leasedIn } from '../store/lease.ts';
import { discard, namesIn } from '../store/stored-files.ts';

/** `writeAtomically` writes beside its file, under that name with a number added. */
const ANY_DRAFT = /\.json\.\d+$/;
/** The folder itself may be one that a user keeps other things in. */
const OWN_DRAFT = /^(clock|last-good|token)\.json\.\d+$/;

async function discardMatching(folder: string, pattern: RegExp): Promise<void> {
  const names = (await namesIn(folder)).filter((name) => pattern.test(name));
  await Promise.all(names.map((name) => discard(join(folder, name))));
}

/** Removes what kills have left behind. Many a screen has its power cut every evening. */
export async function clearLitter({ root, feeds, media }: DataDir): Promise<void> {
  const { records, leases } = layoutOf(media);
  await Promise.all([
    discardMatching(root, OWN_DRAFT),
    discardMatching(feeds, ANY_DRAFT),
    discardMatching(records, ANY_DRAFT),
    // Reading the leases deletes those of the dead.
    leasedIn(leases),
  ]);
}
