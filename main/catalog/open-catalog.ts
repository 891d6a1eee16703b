import { join } from 'node:path';
import type { Diagnostic } from '../../shared/diagnostic.ts';
import { foldName } from '../../shared/names.ts';
import {
  type CatalogRules,
  type CheckedCatalog,
  createCatalog,
} from '../../shared/product/catalog.ts';
import { compileField, mistakesIn, prepareFields } from '../../shared/product/computed-field.ts';
import { singleProduct } from '../../shared/product/single-product.ts';
import { tryFormula } from '../../shared/product/try-formula.ts';
import type { Feed } from '../feed/feed.ts';
import { openFeed } from '../feed/open-feed.ts';
import type { ProjectConfig } from '../project/project.ts';
import { fieldSources } from './field-sources.ts';
import type { CatalogOptions, LiveCatalog } from './live-catalog.ts';

function openProducts(project: ProjectConfig, options: CatalogOptions): Feed | undefined {
  const settings = project.settings.feed;
  const placeOf = (path: readonly (string | number)[]) => project.placeOf(['feed', ...path]);
  return settings && openFeed({ ...options, settings, placeOf, projectDir: project.dir });
}

/** By folded name. */
function openTables(
  project: ProjectConfig,
  { cacheDir, watch, onChange }: CatalogOptions,
): Map<string, Feed> {
  const declared = Object.entries(project.settings.tables ?? {});
  const byName = new Map(declared.map(([name, settings]) => [foldName(name), { name, settings }]));
  return new Map(
    [...byName].map(([folded, { name, settings }]) => [
      folded,
      openFeed({
        settings,
        placeOf: (path) => project.placeOf(['tables', name, ...path]),
        projectDir: project.dir,
        cacheDir: cacheDir && join(cacheDir, `table-${Buffer.from(folded).toString('hex')}`),
        keyless: true,
        watch,
        onChange,
      }),
    ]),
  );
}

export function openCatalog(project: ProjectConfig, options: CatalogOptions): LiveCatalog {
  const feed = openProducts(project, options);
  const tables = openTables(project, options);
  const sources = [...(feed ? [feed] : []), ...tables.values()];
  const fields = fieldSources(project);
  const unbound = fields.map((field) => compileField(field));
  let isReady = false;
  let current:
    | { readonly inputs: readonly unknown[]; readonly checked: CheckedCatalog }
    | undefined;

  async function start(): Promise<void> {
    await Promise.all([prepareFields(unbound), ...sources.map(({ ready }) => ready)]);
    isReady = true;
    // The feed's own notice may have come while there was no catalog to give.
    options.onChange?.();
  }

  function rules(): CatalogRules {
    return {
      fields,
      headers: project.settings.feed?.headers ?? [],
      placeOfHeader: (path) => project.placeOf(['feed', 'headers', ...path]),
      environment: {
        timeZone: project.timeZone,
        locale: project.locale,
        decimalSeparator: project.settings.feed?.decimalSeparator,
        tables: new Map([...tables].map(([name, source]) => [name, source.table()])),
      },
    };
  }

  function checked(): CheckedCatalog | undefined {
    const table = feed?.table();
    if (table === undefined || !isReady) return undefined;
    const inputs = sources.map((source) => source.table());
    if (!current?.inputs.every((input, index) => input === inputs[index])) {
      current = { inputs, checked: createCatalog(table, rules()) };
    }
    return current?.checked;
  }

  const ready = start();
  return {
    feed,
    ready,
    catalog: () => checked()?.catalog,
    diagnostics: (): Diagnostic[] => [
      ...sources.flatMap((source) => source.diagnostics()),
      ...(checked()?.diagnostics ?? mistakesIn(unbound)),
    ],
    async tryFormula(trial) {
      await ready;
      const dialect = trial.dialect ?? project.settings.feed?.dialect;
      return tryFormula(feed?.table() ?? singleProduct([]), rules(), { ...trial, dialect });
    },
    async refresh() {
      await Promise.all(sources.map((source) => source.refresh()));
    },
    async close() {
      await Promise.all(sources.map((source) => source.close()));
    },
  };
}
