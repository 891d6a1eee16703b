import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

export function isWebUrl(source: string): boolean {
  return /^https?:\/\//i.test(source.trim());
}

/** Follows symlinks as far as the path exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

/**
 * The real path of a file in `dir`, which need not exist. Undefined when the path leaves `dir`
 * by `..`, a symlink, an absolute path or a URL scheme. Windows' backslashes work everywhere.
 */
export function pathInside(dir: string, path: string): string | undefined {
  if (path.includes('\0') || (!isAbsolute(path) && /^[a-z][a-z0-9+.-]*:/i.test(path))) {
    return undefined;
  }
  const real = realPathOf(resolve(dir, path.replaceAll('\\', '/')));
  const steps = relative(realPathOf(dir), real);
  return steps.split(sep)[0] === '..' || isAbsolute(steps) ? undefined : real;
}
