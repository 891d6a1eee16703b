import type { Diagnostic } from '../../shared/diagnostic.ts';
import type { Catalog } from '../../shared/product/product.ts';
import type { Feed, FeedOptions } from '../feed/feed.ts';

export interface CatalogOptions
  extends Pick<FeedOptions, 'cacheDir' | 'watch' | 'onChange' | 'onProgress'> {
  /** What extensions are told they are running for. */
  readonly purpose: 'playing' | 'proofing';
}

/** A project's feed, look-up tables, formulas and extensions, kept up to date as one catalog. */
export interface LiveCatalog extends Pick<Feed, 'ready' | 'refresh' | 'close'> {
  /** Undefined when the project has no feed. */
  readonly feed: Feed | undefined;
  /** Undefined until the feed has given data. The same object until something changes. */
  catalog(): Catalog | undefined;
  diagnostics(): readonly Diagnostic[];
}
