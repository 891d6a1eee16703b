import { readFile } from 'node:fs/promises';
import { getMimeType } from 'hono/utils/mime';
import { installedPath } from '../installation.ts';

/** A page's folder is flat, so no request can name anything outside it. */
const PAGE_FILE = /^\/([\w-]+)\/(\w[\w.-]*)?$/;

/** Serves a file of one of the built pages. */
export async function servePages(pages: readonly string[], path: string): Promise<Response> {
  const [, page = '', file = 'index.html'] =
    PAGE_FILE.exec(path === '/' ? `/${pages[0]}/` : path) ?? [];
  const bytes = pages.includes(page)
    ? await readFile(installedPath('dist', 'renderer', page, file)).catch(() => undefined)
    : undefined;
  if (bytes === undefined) return new Response('Not found', { status: 404 });
  return new Response(bytes, {
    headers: { 'Content-Type': getMimeType(file) ?? 'application/octet-stream' },
  });
}
