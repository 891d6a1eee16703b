import type { Checked } from '../../shared/diagnostic.ts';
import { followPackage } from '../package/follow-package.ts';
import { openPackage } from '../package/open-package.ts';
import type { StoreOptions } from '../package/package-store.ts';
import { isWebUrl } from './confine.ts';

/** The folder that a package's file or URL is unpacked to. */
export async function unpackedFolderOf(
  source: string,
  options: StoreOptions,
): Promise<Checked<string>> {
  if (!isWebUrl(source)) return openPackage(source, options);
  const followed = followPackage({ ...options, source, accept: async () => [] });
  await followed.refresh();
  await followed.close();
  return { value: followed.current()?.dir, diagnostics: followed.diagnostics() };
}
