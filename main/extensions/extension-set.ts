import { basename } from 'node:path';
import { type Diagnostic, error } from '../../shared/diagnostic.ts';
import type { ExtensionCall, ExtensionReply } from '../../shared/formula/context.ts';
import { Failure } from '../../shared/formula/failure.ts';
import { suggest } from '../../shared/names.ts';
import type { CallInput } from './messages.ts';
import { moduleFile, readModule } from './read-module.ts';
import { SandboxThread } from './sandbox-thread.ts';

/** A function that is stopped this often in a row rests, so that it cannot hold up a whole feed. */
const MOST_STOPS = 3;
const REST_MS = 60_000;

export interface ExtensionHost {
  readonly projectDir: string;
  readonly screenName: string;
  readonly purpose: CallInput['context']['purpose'];
}

interface Stops {
  readonly count: number;
  /** By the monotonic clock. */
  readonly lastMs: number;
  readonly failure: Failure;
}

/** Some modules as they were when they were read. */
export class ExtensionSet {
  /** The faults inside the modules' own files. */
  readonly diagnostics: Diagnostic[] = [];
  private readonly host: ExtensionHost;
  private readonly thread: SandboxThread;
  private readonly exported = new Map<string, readonly string[] | Failure>();
  private readonly stops = new Map<string, Stops>();

  private constructor(host: ExtensionHost, sources: ReadonlyMap<string, string>) {
    this.host = host;
    this.thread = new SandboxThread(sources);
  }

  static async load(host: ExtensionHost, modules: readonly string[]): Promise<ExtensionSet> {
    const sources = new Map<string, string>();
    const set = new ExtensionSet(host, sources);
    for (const module of modules) {
      const source = await readModule(host.projectDir, module);
      if (source instanceof Failure) set.exported.set(module, source);
      else sources.set(module, source);
    }
    if (sources.size > 0) await set.thread.start();
    for (const module of sources.keys()) set.exported.set(module, set.inspect(module));
    return set;
  }

  /** Why a function cannot be called; undefined when it can. */
  faultOf(module: string, name: string): Failure | undefined {
    const names = this.exported.get(module) ?? [];
    if (names instanceof Failure) return copyOf(names);
    if (names.includes(name)) return undefined;
    const remedy = suggest(name, names, `Write "export function ${name}(texts, context)" in it.`);
    return new Failure('unknown-extension', `${module}.js exports no function ${name}.`, remedy);
  }

  call({ module, name, texts, productKey, atMs }: ExtensionCall): ExtensionReply {
    const fault = this.faultOf(module, name);
    if (fault) return { result: fault, readClock: false };
    const path = `${module}.${name}`;
    const stops = this.stops.get(path);
    if (stops && stops.count >= MOST_STOPS && performance.now() - stops.lastMs < REST_MS) {
      return { result: copyOf(stops.failure), readClock: true };
    }

    const { projectDir, screenName: screen, purpose } = this.host;
    const context = { screen, project: basename(projectDir), productKey, purpose };
    const reply = this.thread.ask({ module, call: { name, texts, atMs, context } });
    if (reply.kind === 'text' || reply.kind === 'error') {
      this.stops.delete(path);
      const remedy = `Correct its arguments, or extensions/${module}.js.`;
      const result =
        reply.kind === 'text'
          ? reply.text
          : new Failure('extension', `${path}: ${reply.text}`, remedy);
      return { result, readClock: reply.readClock };
    }
    const why = reply.kind === 'stopped' ? reply.text : 'broke the sandbox';
    const failure = new Failure(
      'extension-stopped',
      `${path} was stopped because it ${why}.`,
      'Look for an endless loop, or make it do less.',
    );
    this.stops.set(path, { count: (stops?.count ?? 0) + 1, lastMs: performance.now(), failure });
    // A busy machine can be the cause, so the field is tried again as time passes.
    return { result: copyOf(failure), readClock: true };
  }

  close(): Promise<void> {
    return this.thread.stop();
  }

  private inspect(module: string): readonly string[] | Failure {
    const reply = this.thread.ask({ module });
    if (reply.kind === 'exports') return reply.names;
    const why = reply.kind === 'stopped' ? `It was stopped because it ${reply.text}.` : reply.text;
    const remedy = 'Correct it. A module exports plain functions, and cannot import anything.';
    const failure = new Failure('broken-extension', `${module}.js does not load: ${why}`, remedy);
    const line = reply.kind === 'broken' ? reply.line : 1;
    const place = { file: moduleFile(this.host.projectDir, module), line, column: 1 };
    this.diagnostics.push(error(place, failure.code, failure.cause, remedy));
    return failure;
  }
}

/** Each call gives its failure a position of its own. */
function copyOf({ kind, cause, remedy }: Failure): Failure {
  return new Failure(kind, cause, remedy);
}
