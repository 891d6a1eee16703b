import { resolve } from 'node:path';
import type { FeedProposal } from '../../shared/preview/calls.ts';
import { isWebUrl } from '../project/confine.ts';
import type { ProjectConfig } from '../project/project.ts';
import { inspectFeed } from '../starter/inspect-feed.ts';
import { planFor } from '../starter/plan.ts';
import { proposeRoles } from '../starter/roles.ts';

/** The key and campaign columns that `init` would choose. A feed that cannot be read gets none. */
export async function proposeFeed(
  source: string,
  { dir, locale }: ProjectConfig,
): Promise<FeedProposal> {
  const settings = { source: isWebUrl(source) ? source : resolve(dir, source) };
  const { value: inspection } = await inspectFeed(settings, undefined);
  if (!inspection) return { headers: [] };
  const roles = proposeRoles(inspection.columns, {});
  return { key: roles.key?.name, headers: planFor(roles, locale).headers };
}
