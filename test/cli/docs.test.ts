import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram } from '../../src-main/cli/program';
import { netpd, pathOf } from './support';

const page = readFileSync('docs/command-line.md', 'utf8');

const examplesOf = (text) => text.match(/^netpd .*/gm);

/** Files without a folder are those that the examples write. */
function runExample(line) {
  const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  return netpd(...words.slice(1).map((word) => (/^\w+\.[a-z]+$/.test(word) ? pathOf(word) : word)));
}

test.each(examplesOf(page))('the example runs: %s', async (line) => {
  expect(await runExample(line)).toMatchObject({ code: 0 });
});

test("the paper's example has the target and the answer that its page gives", async () => {
  const [generate, decide] = examplesOf(readFileSync('docs/developers/paper.md', 'utf8'));
  expect((await runExample(generate)).out).toContain(`${decide.slice(decide.indexOf('-k'))}\n`);
  expect((await runExample(decide)).out).toMatch(/^Yes.*\n {2}item2\n {2}item3\n(?! )/);
});

test('the page names every flag', () => {
  const flagsOf = ({ options, commands }) => [
    ...options.map(({ long, short }) => long ?? short),
    ...commands.flatMap(flagsOf),
  ];
  const flags = createProgram({ out: () => {}, err: () => {} }).commands.flatMap(flagsOf);
  expect(flags.filter((flag) => !new RegExp(`${flag}(?![\\w-])`).test(page))).toEqual([]);
});
