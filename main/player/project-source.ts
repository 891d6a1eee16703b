import type { Diagnostic } from '../../shared/diagnostic.ts';
import { type LoadedProject, type LoadOptions, loadProjectFiles } from '../project/load-project.ts';
import { watchFiles } from '../project/watch-files.ts';
import { sourceIdentity } from '../store/data-dir.ts';

export interface PackageIdentity {
  readonly name: string;
  readonly hash: string;
}

/** Where a playing screen's project comes from. */
export interface ProjectSource {
  /** The same for every way of writing the same PROJECT. */
  readonly identity: string;
  /** Reads the project as it is now, and watches what was read. */
  load(): Promise<LoadedProject>;
  package(): PackageIdentity | undefined;
  diagnostics(): readonly Diagnostic[];
  /** Looks for a newer version now. */
  refresh(): Promise<void>;
  close(): Promise<void>;
}

export function openSource(
  path: string,
  options: LoadOptions,
  onChange: () => void,
): ProjectSource {
  let watched = '';
  let stopWatching: (() => void) | undefined;
  let isClosed = false;

  return {
    identity: sourceIdentity(path),
    async load() {
      const loaded = await loadProjectFiles(path, options);
      if (!isClosed && watched !== loaded.files.join('\n')) {
        watched = loaded.files.join('\n');
        stopWatching?.();
        stopWatching = watchFiles(loaded.files, onChange);
        // A save between the reading and the watching would otherwise go unseen.
        onChange();
      }
      return loaded;
    },
    package: () => undefined,
    diagnostics: () => [],
    refresh: async () => onChange(),
    async close() {
      isClosed = true;
      stopWatching?.();
    },
  };
}
