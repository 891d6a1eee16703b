import { watchFiles } from '../project/watch-files.ts';
import { type ExtensionHost, ExtensionSet } from './extension-set.ts';
import { moduleFile } from './read-module.ts';

/** The modules that a project's formulas call, read again whenever one is edited. */
export interface LiveExtensions {
  readonly ready: Promise<void>;
  /** Undefined until ready. The same object until a module changes. */
  current(): ExtensionSet | undefined;
  close(): Promise<void>;
}

export function openExtensions(
  host: ExtensionHost,
  modules: readonly string[],
  options: { readonly watch: boolean; readonly onChange?: () => void },
): LiveExtensions {
  let current: ExtensionSet | undefined;

  async function load(): Promise<void> {
    const replaced = current;
    current = await ExtensionSet.load(host, modules);
    if (replaced) options.onChange?.();
    await replaced?.close();
  }

  const files = options.watch ? modules.map((module) => moduleFile(host.projectDir, module)) : [];
  const stopWatching = watchFiles(files, () => {
    loading = loading.then(load);
  });
  let loading = load();

  return {
    ready: loading,
    current: () => current,
    async close() {
      stopWatching();
      await loading;
      await current?.close();
    },
  };
}
