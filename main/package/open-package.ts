import type { Checked } from '../../shared/diagnostic.ts';
import { statFile } from '../media/stamp.ts';
import { PackageStore, type StoreOptions } from './package-store.ts';
import { asRefusal, missingPackage } from './refusal.ts';

/** Verifies and unpacks a package, and gives its project's folder, which lasts as this process does. */
export async function openPackage(file: string, options: StoreOptions): Promise<Checked<string>> {
  const store = new PackageStore(options);
  try {
    if (!(await statFile(file))) throw missingPackage();
    const { dir } = await store.unpack(file);
    await store.prune();
    return { value: dir, diagnostics: [] };
  } catch (thrown) {
    await store.hold([]);
    return { diagnostics: [asRefusal(thrown).at(file)] };
  }
}
