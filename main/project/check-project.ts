import { fontsOf } from '../../shared/design/check-design.ts';
import { type Diagnostic, distinct } from '../../shared/diagnostic.ts';
import { checkFonts } from '../fonts/check-fonts.ts';
import type { OpenProject } from '../player/open-project.ts';

/** Bounds the look ahead for formulas that change with every tick of the clock. */
const MAX_BOUNDARIES = 200;

/**
 * Everything wrong with an open project, from an instant through its coming campaign boundaries,
 * so that a sale layout's missing picture is found before the sale.
 */
export async function checkProject(open: OpenProject, fromMs: number): Promise<Diagnostic[]> {
  await open.catalog.ready;
  const instants = [fromMs];
  const requests = [];
  for (const atMs of instants) {
    const compiled = open.compileAt(atMs);
    requests.push(...compiled.requests);
    if (compiled.nextChangeMs < Infinity && instants.length < MAX_BOUNDARIES) {
      instants.push(compiled.nextChangeMs);
    }
  }
  await open.media.use(requests);
  return distinct([
    ...open.diagnostics(),
    ...instants.flatMap((atMs) => open.compileAt(atMs).diagnostics),
    ...(await checkFonts(fontsOf(open.project.design), open.media.fonts())),
  ]);
}
