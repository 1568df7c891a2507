// npm run bench -- sites [--only REGEX] [--no-plain]: the site solver beside the plain HiGHS model.
// REGEX is matched against "GROUP NAME BUDGET". Each case runs in a new process, and times include compiling the sites.
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { Clock } from '../../src-core/base/clock';
import { createModel } from '../../src-core/model/model';
import { compileSites } from '../../src-core/model/site-model';
import { TOLERANCE } from '../../src-core/model/solution';
import { score } from '../../src-core/score/score';
import { loadSiteSolver } from '../../src-core/solve/sites/highs';
import { solveSites } from '../../src-core/solve/sites/solve-sites';
import { hasShared } from '../support/shared';
import { readReal, readSites, realCases, rowsOf, simulateSites } from './sites/cases';
import { solvePlainly } from './sites/plain-model';
import { timed } from './sites/timed';

const { values: flags } = parseArgs({
  options: { only: { type: 'string' }, 'no-plain': { type: 'boolean' }, case: { type: 'string' } },
});
const PLAIN_SECONDS = 120;
const budgetOf = (kind, amount) => ({ kind, amount: kind === 'count' ? Number(amount) : amount });
const atBudgets = (name, more, ...amounts) =>
  amounts.map((amount) => ({
    name,
    ...more,
    budget: budgetOf(typeof amount === 'string' ? 'money' : 'count', amount),
  }));

const GROUPS = {
  real: {
    cases: realCases,
    read: ({ name }) => readReal(name),
    seconds: 5,
    must: ['proved within 5 s', ({ gap }) => gap === 0],
    aim: ['proved within 1 s', ({ gap, wall }) => gap === 0 && wall <= 1],
  },
  listed: {
    cases: () =>
      rowsOf('bench/sites/cases.tsv', '\t')
        .slice(1)
        .map(([name, , kind, amount, known]) => ({
          name,
          budget: budgetOf(kind, amount),
          known: Number(known),
        })),
    read: ({ name }) =>
      readSites(`bench/sites/${name}.nwk`, `bench/sites/${name}.sites.csv.gz`, {
        costsPath: `bench/sites/${name}.costs.csv`,
      }),
    seconds: 10,
    must: ['within 1% in 10 s', ({ gap }) => gap <= 0.01],
    aim: ['proved in 10 s', ({ gap }) => gap === 0],
  },
  chances: {
    cases: () => [
      ...atBudgets('mosses, chances of presence', {}, 3, 10),
      ...atBudgets('southern Africa, survival 0.8', { survival: '0.8' }, 3, 10),
    ],
    read: ({ survival }) =>
      survival
        ? readReal('southern-africa-trees')
        : readSites('practice/california-mosses/tree.nwk', 'practice/california-mosses/probabilities.csv', {
            chances: true,
          }),
    seconds: 10,
  },
  simulated: {
    cases: () => atBudgets('5,000 species, 10,000 sites', {}, 5, 20, 100, '200'),
    read: () => simulateSites({ species: 5000, reticulations: 100, side: 100, radius: 6, seed: 1 }),
    seconds: 30,
    must: [
      'a set in 2 s, within 5% in 30 s, in 2 GB',
      ({ first, gap, megabytes }) => first <= 2 && gap <= 0.05 && megabytes <= 2000,
    ],
    aim: ['within 1%', ({ gap }) => gap <= 0.01],
  },
};

async function measure(task) {
  const { read, seconds } = GROUPS[task.group];
  const { network, sites } = read(task);
  const species = createModel(
    network,
    network.species.map((name) => ({ name, survival: task.survival })),
  );
  await loadSiteSolver();
  const ours = timed(() => {
    const clock = new Clock({ timeLimit: seconds });
    const model = compileSites(species, sites);
    let first;
    const { chosen, unproved } = solveSites(model, task.budget, clock, () => (first ??= clock.seconds));
    const value = score(model, chosen);
    return {
      score: value,
      gap: unproved ? 1 - value / unproved.upperBound : 0,
      first: first ?? clock.seconds,
    };
  });
  const megabytes = process.resourceUsage().maxRSS / 1024;
  if (flags['no-plain'] || task.known === undefined) return { ...ours, megabytes };
  const problem = () => ({ model: compileSites(species, sites), budget: task.budget });
  return { ...ours, megabytes, plain: timed(() => ({ score: solvePlainly(problem(), PLAIN_SECONDS) })) };
}

const WIDTHS = [18, 9, 9, 8, 8, 7, 11, 8];
const print = (name, ...cells) =>
  console.log(name.padEnd(46) + cells.map((cell, i) => `${cell}`.padStart(WIDTHS[i])).join(''));

function run(task) {
  const args = [
    process.argv[1],
    '--case',
    JSON.stringify(task),
    ...(flags['no-plain'] ? ['--no-plain'] : []),
  ];
  const result = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  const { score, gap, first, wall, cpu, megabytes, plain } = result;
  const more = plain?.score === undefined ? '>' : '';
  print(
    task.title,
    ...[score.toPrecision(12), gap === 0 ? 'optimal' : `${(100 * gap).toFixed(3)}%`],
    ...[first.toFixed(2), wall.toFixed(2), cpu.toFixed(2), megabytes.toFixed(0)],
    ...(plain ? [more + plain.cpu.toFixed(2), more + (plain.cpu / cpu).toFixed(1)] : []),
  );
  if (score > task.known * (1 + TOLERANCE) || score / (1 - gap) < task.known * (1 - TOLERANCE)) {
    console.log(`  WRONG: the optimum is ${task.known}`);
    process.exitCode = 1;
  }
  return result;
}

function runAll() {
  print('case', 'score', 'gap', 'first s', 'wall s', 'CPU s', 'MB', 'plain CPU', 'ratio');
  for (const [group, { cases, must, aim }] of Object.entries(GROUPS)) {
    if (!hasShared && group !== 'simulated') continue;
    const results = cases()
      .map((task) => ({ ...task, group, title: `${task.name} ${task.budget.kind} ${task.budget.amount}` }))
      .filter(({ title }) => new RegExp(flags.only ?? '').test(`${group} ${title}`))
      .map(run);
    for (const [kind, [words, holds]] of results.length > 0 && must ? Object.entries({ must, aim }) : [])
      console.log(`  ${group}, ${kind}: ${words}: ${results.filter(holds).length} of ${results.length}`);
  }
}

if (flags.case === undefined) runAll();
else measure(JSON.parse(flags.case)).then((result) => console.log(JSON.stringify(result)));
