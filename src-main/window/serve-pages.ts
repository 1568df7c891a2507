import { protocol } from 'electron';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { unescape } from 'node:querystring';
import { pageHeaders, SCHEME } from './security';

export const PAGE_URL = `${SCHEME}://app/index.html`;

const FOLDER = join(__dirname, '../renderer');
const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** A page from `file:` could read any file of the user's. This scheme reaches only the built window. */
export function servePages(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const path = join(FOLDER, unescape(new URL(url).pathname));
    const type = path.startsWith(FOLDER + sep) ? TYPES[extname(path)] : undefined;
    const body = type && (await readFile(path).catch(() => undefined));
    if (!body) return new Response('Not found', { status: 404 });
    return new Response(body, { headers: pageHeaders(type, 'self') });
  });
}
