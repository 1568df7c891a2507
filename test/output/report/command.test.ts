import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { repeatCommand } from '../../../src-core/output/report/content/command';
import { run } from '../../../src-main/cli/run';
import { reportInput, reportText, WORKED } from './study';

const NAMES = ['=1+1', 'a, b', 'it$is', '-x', 'E e', 'F'];
const [a, b, c, d, e, f] = NAMES.map((name) => `'${name}'`);
const FILE = `${WORKED}\n((${a}:2,(${b}:1)#H1:1::0.6):1,((#H1:1::0.4,${c}:2):2,(${d},(${e}:4,${f}:1):2):1):3);`;
const base = { networkIndex: 1, completion: { missingLengths: 'one' } };
const money = { kind: 'money', amount: '7.5' };

const STUDIES = {
  'a measure and a selection': { measure: 'all-paths', selection: NAMES.slice(0, 3) },
  'a root and edits': {
    completion: { missingLengths: 'zero', outgroup: ['F'], edits: [{ edge: 0, length: '7/3' }] },
  },
  'a scope and words of its own': {
    completion: { missingLengths: 'one', scope: { drop: ['-x'], clade: ['a, b', 'F'] } },
    unit: 'million years',
    report: { title: '-Plan', author: 'A team', note: 'Why.', appendices: true },
  },
  'a few species data': {
    budget: money,
    species: [
      { name: '=1+1', cost: '2.5', survival: '0.8' },
      { name: 'a, b', status: 'keep' },
      { name: '-x', status: 'exclude', baseline: '0.1' },
    ],
  },
  ...Object.fromEntries(
    ['exclude', 'median', '0.5'].map((missingCosts) => [
      `missing costs as ${missingCosts}`,
      {
        budget: money,
        missingCosts,
        species: NAMES.slice(0, 2).map((name, i) => ({ name, cost: `${i + 3}` })),
      },
    ]),
  ),
  'a whole species table': {
    budget: money,
    species: NAMES.map((name, i) => ({ name, cost: `${i}.5`, survival: '2/3', baseline: '0.125' })),
  },
};

const ofTwo = reportInput(FILE);
const INPUTS = [
  ...Object.entries(STUDIES).map(([name, choices]) => [name, reportInput(FILE, { ...base, ...choices })]),
  ['a goal', { ...ofTwo, study: { ...ofTwo.study, budget: { kind: 'goal', percent: 75, spend: 'count' } } }],
];

test.each(INPUTS)('the printed command repeats a report with %s', async (_, input) => {
  const folder = mkdtempSync(join(tmpdir(), 'netpd-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'my network.nwk'), FILE);
  writeFileSync(join(folder, 'species.csv'), await reportText(input, 'csv'));
  const args = repeatCommand(input, 'json').args.map((arg) =>
    /\.(nwk|csv|json)$/.test(arg) ? join(folder, arg) : arg,
  );
  let errors = '';
  expect(await run(args, { out: () => undefined, err: (text) => (errors += text) }), errors).toBe(0);

  const findings = (text) => {
    const { exactScore, taxa, species, curve, selection, changes, provenance } = JSON.parse(text);
    return { exactScore, taxa, species, curve, selection, changes, settings: provenance.settings };
  };
  expect(findings(readFileSync(join(folder, 'report.json'), 'utf8'))).toEqual(
    findings(await reportText(input, 'json')),
  );
});

test.skipIf(process.platform === 'win32')('a shell reads the printed command as the same arguments', () => {
  const input = reportInput(FILE, { ...base, ...STUDIES['a few species data'], selection: NAMES });
  const { args, text } = repeatCommand(input, 'html');
  const printed = execFileSync('sh', ['-c', `netpd() { printf '%s\\n' "$@"; }; ${text}`], {
    encoding: 'utf8',
  });
  expect(printed.trimEnd().split('\n')).toEqual(args);
});

test('a note of several lines stays one command in cmd.exe', () => {
  const study = { ...ofTwo.study, report: { note: 'First\r\nsecond' } };
  expect(repeatCommand({ ...ofTwo, study }, 'pdf').remarks).toEqual([
    expect.stringMatching(/^In Windows' Command Prompt, type: .* --note "First second" .*report.pdf$/),
  ]);
});

test('the Red List and the figure are spelt out, and what only a project holds names one', () => {
  const commandOf = (choices, view) =>
    repeatCommand({ ...ofTwo, study: { ...ofTwo.study, ...choices }, view }, 'svg');
  const redList = {
    species: [{ name: 'A', category: 'CR' }],
    redList: { table: 'iucn50', unassessed: 'LC' },
  };
  expect(commandOf(redList, { layout: 'circular', size: 'one-column' }).text).toContain(
    '--red-list iucn50 --unassessed LC --set-category A=CR --layout circular --figure-size one-column',
  );
  for (const choices of [
    { choose: 'sites', sites: { occurrences: { id: 'a', name: 'sites.csv' } } },
    { completion: { names: { table: [{ tip: 'A', name: 'Aus' }] } } },
    { completion: { scope: { only: ['A', 'B'] } } },
  ]) {
    expect(commandOf(choices)).toMatchObject({
      text: 'netpd report study.netpd --out report.svg',
      remarks: [expect.stringContaining('saved as a project')],
    });
  }
});
