import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

/** scripts/licences holds what a package leaves out: its licence, or the credit for data inside it. */
function textOf({ name, identifier, text }) {
  const path = join(ROOT, 'scripts', 'licences', `${name}.txt`);
  const parts = [text, existsSync(path) && readFileSync(path, 'utf8').trim()].filter(Boolean);
  return parts.join('\n\n') || `Its package holds no licence text, and names its licence as ${identifier}.`;
}

/** Gathers the licences that Vite listed for these modes, after NetPD's own, in dist/FOLDER/licences.txt. */
export function writeLicences(modes, folder, note = '') {
  const lists = modes.map((mode) => join(ROOT, 'dist', mode, 'licences.json'));
  if (!lists.every(existsSync)) return;
  const libraries = new Map(
    lists
      .flatMap((list) => JSON.parse(readFileSync(list, 'utf8')))
      .map((one) => [`${one.name} ${one.version} (${one.identifier})`, textOf(one)]),
  );
  const sections = [
    `NetPD\n\n${readFileSync(join(ROOT, 'LICENSE'), 'utf8')}\n${note}NetPD includes the libraries below.`,
    ...[...libraries.keys()].sort().map((title) => `${title}\n\n${libraries.get(title)}`),
  ];
  writeFileSync(join(ROOT, 'dist', folder, 'licences.txt'), `${sections.join(`\n\n${'-'.repeat(80)}\n`)}\n`);
}
