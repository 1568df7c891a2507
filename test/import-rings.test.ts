import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** The files that each file imports: for values or for types, at once or later. */
function importsOf(sources) {
  const graph = new Map();
  for (const [file, text] of sources) {
    const scripts = file.endsWith('.svelte') ? (text.match(/<script[^]*?<\/script>/g) ?? []) : [text];
    const targets = scripts
      .flatMap((script) => ts.preProcessFile(script).importedFiles)
      .filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => join(dirname(file), fileName));
    graph.set(
      file,
      targets.flatMap((target) => [target, `${target}.ts`].find((one) => sources.has(one)) ?? []),
    );
  }
  return graph;
}

function findRings(sources) {
  const graph = importsOf(sources);
  const done = new Set();
  const rings = [];
  const visit = (file, path) => {
    if (path.includes(file)) return rings.push([...path.slice(path.indexOf(file)), file].join(' -> '));
    if (done.has(file)) return;
    for (const target of graph.get(file)) visit(target, [...path, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return rings;
}

test('no source file imports itself through others', () => {
  const files = readdirSync('.')
    .filter((folder) => folder.startsWith('src-'))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((file) => /\.(?:ts|svelte)$/.test(file));
  expect(files.length).toBeGreaterThan(100);
  expect(findRings(new Map(files.map((file) => [file, readFileSync(file, 'utf8')])))).toEqual([]);
});

test('a ring is found through types, late imports and components', () => {
  const sources = new Map([
    ['a.ts', "import type { B } from './b';"],
    ['b.ts', "export const load = () => import('./C.svelte');"],
    ['C.svelte', '<script lang="ts">\nimport { a } from "./a";\n</script>'],
  ]);
  expect(findRings(sources)).toEqual(['a.ts -> b.ts -> C.svelte -> a.ts']);
});
