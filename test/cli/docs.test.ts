import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram } from '../../src-main/cli/program';
import { netpd, pathOf } from './support';

const page = readFileSync('docs/command-line.md', 'utf8');

test.each(page.match(/^netpd .*/gm))('the example runs: %s', async (line) => {
  const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  const args = words
    .map((word, i) => (/^--(?:out|table)$/.test(words[i - 1]) ? pathOf(word) : word))
    .slice(1);
  expect(await netpd(...args)).toMatchObject({ code: 0 });
});

test('the page names every flag', () => {
  const flagsOf = ({ options, commands }) => [
    ...options.map(({ long, short }) => long ?? short),
    ...commands.flatMap(flagsOf),
  ];
  const flags = createProgram({ out: () => {}, err: () => {} }).commands.flatMap(flagsOf);
  expect(flags.filter((flag) => !new RegExp(`${flag}(?![\\w-])`).test(page))).toEqual([]);
});
