import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Marked } from 'marked';
import { expect, test } from 'vitest';
import { CONTENTS } from '../src-renderer/help/contents';

const inDocs = readdirSync('docs', { recursive: true, encoding: 'utf8' }).map((path) => join('docs', path));
const pages = ['README.md', ...inDocs.filter((path) => path.endsWith('.md'))];

/** The developers' pages leave these out where the text says which is meant. */
const FOLDERS = ['.', 'src-core', 'test', 'src-core/solve/paper', 'src-core/generate/hardness'];
const SOURCE_PATH =
  /^(src-\w+|test|scripts|examples|\.github|\.ci|model|score|solve|generate)\/[\w./-]*$|^[\w-]+\.(ts|mjs|svelte)$/;

function tokensOf(page, ...types) {
  const marked = new Marked();
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => void found.push(token));
  return found.filter(({ type }) => types.includes(type));
}

const anchorsOf = (page) =>
  tokensOf(page, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  tokensOf(page, 'link', 'image')
    .filter(({ href }) => !href.startsWith('https:'))
    .map(({ href }) => {
      const [path, anchor] = href.split('#');
      return { file: path === '' ? page : join(dirname(page), path), anchor };
    });

test.each(pages)('every link, anchor, picture and source path of %s exists', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor)),
  );
  const missing = tokensOf(page, 'codespan')
    .map(({ text }) => text)
    .filter((text) => SOURCE_PATH.test(text) && !FOLDERS.some((folder) => existsSync(join(folder, text))));
  expect([...broken, ...missing]).toEqual([]);
});

test('every page and picture is linked to', () => {
  const linked = new Set(pages.flatMap(linksOf).map(({ file }) => file));
  const files = inDocs.filter((path) => /^[^.]+\.\w+$/.test(basename(path)));
  expect(files.filter((path) => !linked.has(path))).toEqual([]);
});

const manual = readdirSync('docs').filter((name) => name.endsWith('.md') && name !== 'benchmarks.md');

test("the window's Help lists every page of the manual", () => {
  expect(CONTENTS.flatMap(({ files }) => files).sort()).toEqual([...manual].sort());
});

test.each(manual)('no table cell of %s holds a paragraph', (name) => {
  const cells = tokensOf(join('docs', name), 'table').flatMap(({ rows }) => rows.flat());
  expect(cells.map(({ text }) => text).filter((text) => text.split(' ').length > 16)).toEqual([]);
});
