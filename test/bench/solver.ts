// npm run bench [-- --only REGEX] [--no-branching]. REGEX is matched against "GROUP NAME", or "iqtree".
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { TOLERANCE } from '../../src-core/model/solution';
import { compareWithIqtree } from './solver/against-iqtree';
import { listedCases, simulatedCases } from './solver/cases';
import { checkMarks } from './solver/marks';
import { measure, median } from './solver/measure';

const { values: flags } = parseArgs({
  options: { only: { type: 'string' }, 'no-branching': { type: 'boolean' }, case: { type: 'string' } },
});

const WIDTHS = [-7, -62, 6, 10, 16, 9, 9, 7, 12];
const print = (...cells) =>
  console.log(
    cells
      .map((cell, i) => (WIDTHS[i] < 0 ? `${cell}`.padEnd(-WIDTHS[i]) : `${cell}`.padStart(WIDTHS[i] ?? 0)))
      .join(''),
  );
const gapOf = ({ score, upperBound }) => `${(100 * (1 - score / upperBound)).toFixed(3)}%`;

/** Whether the result squares with every score known for the case. */
function isRight({ known, branching, score, upperBound }) {
  const references = [
    known,
    branching && { score: branching.score, isOptimal: branching.status === 'optimal' },
  ];
  return references.every(
    (reference) =>
      reference === undefined ||
      (upperBound >= reference.score * (1 - TOLERANCE) &&
        !(reference.isOptimal && score > reference.score * (1 + TOLERANCE))),
  );
}

function run(task) {
  const args = [
    process.argv[1],
    '--case',
    JSON.stringify(task),
    ...(flags['no-branching'] ? ['--no-branching'] : []),
  ];
  const result = { ...task, ...JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) };
  const { group, name, level, status, score, warm, cold, megabytes, branching } = result;
  const ratio = branching
    ? `${branching.status === 'optimal' ? '' : '>'}${(branching.seconds / warm).toFixed(1)}`
    : '';
  const outcome = status === 'optimal' ? status : gapOf(result);
  print(
    group,
    name,
    level,
    outcome,
    score.toPrecision(11),
    warm.toFixed(4),
    cold.toFixed(4),
    megabytes.toFixed(0),
    ratio,
    isRight(result) ? '' : '  WRONG',
  );
  return result;
}

function summarise(group, results) {
  const spread = (key) => {
    const values = results.map((result) => result[key]);
    return `median ${median(values).toFixed(4)} s, most ${Math.max(...values).toFixed(4)} s`;
  };
  const open = results.filter(({ status }) => status !== 'optimal');
  const gaps = open.length > 0 ? ` (gaps ${open.map(gapOf).join(', ')})` : '';
  const memory = Math.max(...results.map(({ megabytes }) => megabytes)).toFixed(0);
  console.log(
    `${group}: ${results.length - open.length} of ${results.length} optimal${gaps}; warm ${spread('warm')}; cold ${spread('cold')}; at most ${memory} MB`,
  );
  const ratios = results.filter(({ published }) => published).map(({ published, warm }) => published / warm);
  if (ratios.length > 0)
    console.log(`  Against PaNDA's published times: median ${median(ratios).toFixed(0)} times faster`);
}

function main() {
  const wanted = new RegExp(flags.only ?? '');
  console.log(
    `${cpus().length} x ${cpus()[0]?.model}, ${(totalmem() / 2 ** 30).toFixed(0)} GB, Node ${process.version}\n`,
  );
  const tasks = [...listedCases(), ...simulatedCases()].filter(({ group, name }) =>
    wanted.test(`${group} ${name}`),
  );
  print('group', 'case', 'level', 'status', 'score', 'seconds', 'cold', 'MB', 'x branching');
  const results = tasks.map(run);
  console.log();
  for (const group of new Set(results.map(({ group }) => group))) {
    summarise(
      group,
      results.filter((result) => result.group === group),
    );
  }
  const meetsMarks = checkMarks(results);
  const agrees = !wanted.test('iqtree') || compareWithIqtree();
  if (!agrees || !meetsMarks || !results.every(isRight)) process.exitCode = 1;
}

if (flags.case === undefined) main();
else
  measure(JSON.parse(flags.case), !flags['no-branching']).then((result) =>
    console.log(JSON.stringify(result)),
  );
