import type { LaunchOptions } from '@playwright/test';
import { headlessOptions } from '../../main/browser/headless.ts';
import { usable } from '../../main/cli/outcome.ts';

/** The browser that tests and benchmarks use. */
export async function browserOptions(): Promise<LaunchOptions> {
  return usable(await headlessOptions());
}
