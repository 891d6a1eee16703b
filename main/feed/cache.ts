// The last good table of one source, on disk. Several processes may share the folder:
//
//   ID.GENERATION.table        whole once it has this name, and never changed
//   ID.json                    when the source last confirmed that table
//   ID.GENERATION.PID.scratch  a check in progress
//
// An older table is deleted only once a newer one is synced, and a table is used only if its
// digest is right, so a power cut at any moment leaves the old data or the new.
import { createHash } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { syncFolder, writeAtomically } from '../store/atomic-file.ts';
import { readSettings, type SourceSettings } from './settings.ts';
import { isIntact, type OpenTable, tableInFile } from './table/table-file.ts';

const CONFIRMATION_VERSION = 1;
const FILE_NAME = /^([\da-f]{24})\.(?:(\d+)\.table|\d+\.(\d+)\.scratch|json.*)$/;
/** Tables of sources or settings no longer in use are kept this long. */
const UNUSED_MS = 30 * 86_400_000;

export interface Cached extends OpenTable {
  readonly confirmedAtMs: number;
}

/** Differs for every source, account and way of reading. `location` is absolute. */
export function cacheId(location: string, settings: SourceSettings, isKeyless: boolean): string {
  const identity = JSON.stringify([
    location,
    settings.auth,
    readSettings.parse(settings),
    isKeyless,
  ]);
  return createHash('sha256').update(identity).digest('hex').slice(0, 24);
}

export class FeedCache {
  readonly #dir: string;
  readonly #id: string;

  constructor(dir: string, id: string) {
    this.#dir = dir;
    this.#id = id;
  }

  /** The newest intact table. Damaged ones are deleted, and `onDamage` hears of them. */
  async load(source: string, onDamage: () => void): Promise<Cached | undefined> {
    for (const generation of await this.#generations()) {
      const file = this.#tableFile(generation);
      try {
        if (await isIntact(file))
          return await this.#withConfirmation(await tableInFile(file, source));
        onDamage();
        await rm(file);
      } catch {
        // It is unreadable, or another process has just replaced it.
      }
    }
    return undefined;
  }

  /** Taken before the source is read, so that a slow import cannot pass for a later one. */
  async nextGeneration(): Promise<number> {
    const [newest = 0] = await this.#generations();
    return Math.max(newest + 1, Date.now());
  }

  scratchDir(generation: number): string {
    return join(this.#dir, `${this.#id}.${generation}.${process.pid}.scratch`);
  }

  /** Puts a table in place, given its bytes or its file in the scratch folder. Then `settle`. */
  async add(generation: number, table: Uint8Array | string): Promise<void> {
    const file = typeof table === 'string' ? table : join(this.scratchDir(generation), 'copy');
    if (typeof table !== 'string') {
      await mkdir(this.scratchDir(generation), { recursive: true });
      await writeFile(file, table);
    }
    await rename(file, this.#tableFile(generation));
  }

  /** Makes a table durable, then removes what it replaces. */
  async settle(generation: number): Promise<void> {
    const handle = await open(this.#tableFile(generation), 'r+').catch((thrown) => {
      if (thrown.code !== 'ENOENT') throw thrown;
    });
    // Without the file, another process has already settled a newer one.
    if (!handle) return;
    await handle.sync().finally(() => handle.close());
    await syncFolder(this.#dir);
    await this.#sweep(generation);
  }

  async confirm(digest: string, confirmedAtMs: number): Promise<void> {
    const record = { version: CONFIRMATION_VERSION, digest, confirmedAtMs };
    await writeAtomically(this.#confirmationFile(this.#id), JSON.stringify(record));
  }

  async #withConfirmation(opened: OpenTable): Promise<Cached> {
    const { digest, importedAtMs } = opened.table.summary;
    const record = await readFile(this.#confirmationFile(this.#id), 'utf8')
      .then(JSON.parse)
      .catch(() => undefined);
    const applies = record?.version === CONFIRMATION_VERSION && record.digest === digest;
    return { ...opened, confirmedAtMs: (applies && Number(record.confirmedAtMs)) || importedAtMs };
  }

  async #sweep(newest: number): Promise<void> {
    for (const name of await this.#names()) {
      const [, id, generation, pid] = FILE_NAME.exec(name) ?? [];
      if (id === undefined) continue;
      const isWaste = pid
        ? !isRunning(Number(pid))
        : id === this.#id
          ? Number(generation) < newest
          : await this.#isUnused(id, name);
      if (isWaste) await rm(join(this.#dir, name), { recursive: true }).catch(() => {});
    }
  }

  async #isUnused(id: string, name: string): Promise<boolean> {
    const used = await stat(this.#confirmationFile(id))
      .catch(() => stat(join(this.#dir, name)))
      .catch(() => undefined);
    return used !== undefined && Date.now() - used.mtimeMs > UNUSED_MS;
  }

  /** Newest first. */
  async #generations(): Promise<number[]> {
    const matches = (await this.#names()).map((name) => FILE_NAME.exec(name));
    return matches
      .flatMap((match) => (match?.[1] === this.#id && match[2] ? [Number(match[2])] : []))
      .sort((a, b) => b - a);
  }

  #names(): Promise<string[]> {
    return readdir(this.#dir).catch(() => []);
  }

  #tableFile(generation: number): string {
    return join(this.#dir, `${this.#id}.${generation}.table`);
  }

  #confirmationFile(id: string): string {
    return join(this.#dir, `${id}.json`);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'EPERM';
  }
}
