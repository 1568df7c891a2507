// npm run bench -- measures [--only REGEX] [--time-limit SECONDS]. REGEX is matched against "GROUP NAME MEASURE".
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Clock } from '../../src-core/base/clock';
import { createModel } from '../../src-core/model/model';
import { createProblem } from '../../src-core/model/problem';
import { scoreSwitchings } from '../../src-core/score/switchings/score-switchings';
import { curve } from '../../src-core/solve/curve';
import { loadSolver } from '../../src-core/solve/solvers';
import { solveSwitchings } from '../../src-core/solve/switchings/switching-solver';
import { modelOf } from './solver/cases';
import { median } from './solver/measure';

const { values: flags } = parseArgs({
  options: { only: { type: 'string' }, 'time-limit': { type: 'string' } },
});
const BOTH = ['max-tree', 'average-tree'];
const count = (amount) => ({ kind: 'count', amount });
const money = (amount) => ({ kind: 'money', amount: String(amount) });
const rowsOf = (path) =>
  readFileSync(`../shared/${path}`, 'utf8')
    .trimEnd()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split('\t'));

/** A case without a budget is a whole curve. */
function listCases() {
  const inBoth = (group, source, budgets) =>
    budgets.flatMap((budget) => BOTH.map((measure) => ({ group, ...source, budget, measure })));
  const simulated = [
    ...inBoth('level', { simulation: { species: 200, reticulations: 30, seed: 1 } }, [
      count(10),
      money(250),
      undefined,
    ]),
    ...inBoth('local', { simulation: { species: 100_000, reticulations: 5000, seed: 1, locality: 2 } }, [
      count(10_000),
      money(50_000),
    ]),
  ];
  if (!existsSync('../shared/bench/max-tree.tsv')) {
    console.log('Published cases are skipped: ../shared is absent.');
    return simulated;
  }
  const panda = rowsOf('bench/max-tree.tsv').flatMap(([file, table, amount, known, published, minTree]) => {
    const source = { group: 'panda', file, index: 0, table, budget: money(amount) };
    return [
      { ...source, measure: 'max-tree', known: +known, published: +published, minTree: +minTree },
      { ...source, measure: 'average-tree' },
    ];
  });
  const xiphophorus = rowsOf('practice/reference.tsv')
    .filter(([name, quantity]) => name === 'xiphophorus-network' && BOTH.includes(quantity.slice(5)))
    .map(([, quantity, setting, known]) => ({
      group: 'xiphophorus',
      file: 'networks/phylonetworks/xiphophorus-calibrated-h0-h1-h3.tre',
      index: 2,
      measure: quantity.slice(5),
      budget: count(Number(setting.slice(2))),
      known: +known,
    }));
  return [
    ...panda,
    ...xiphophorus,
    ...inBoth('coronavirus', { file: 'networks/published-enewick/coronavirus-muller2022.phy', index: 0 }, [
      count(5),
      undefined,
    ]),
    ...inBoth('mammals', { file: 'networks/plain-trees/mammals-bininda-emonds2007.newick', index: 0 }, [
      count(500),
      undefined,
    ]),
    ...simulated,
  ];
}

async function run(given, { measure, budget, known, minTree }) {
  const model = { ...given, measure };
  await loadSolver(model);
  const clock = new Clock({ timeLimit: Number(flags['time-limit'] ?? 10) });
  const before = process.cpuUsage();
  const cpuSeconds = () => Object.values(process.cpuUsage(before)).reduce((a, b) => a + b) / 1e6;
  if (budget === undefined) {
    const { points } = curve(model, 'count', clock.left);
    const proved = points.filter(({ status }) => status === 'optimal').length;
    return { seconds: cpuSeconds(), text: `${proved} of ${points.length} optimal`, isRight: true };
  }
  const { chosen, unproved } = solveSwitchings(createProblem(model, budget), clock);
  const { score, accuracy, standardError } = scoreSwitchings(model, measure, chosen);
  const seconds = cpuSeconds();
  const agrees = (value, reference) => reference === undefined || Math.abs(value / reference - 1) < 1e-9;
  const least = scoreSwitchings(model, 'min-tree', minTree ? model.traits.keys() : chosen);
  const gap =
    unproved && `gap ${(100 * (1 - score / unproved.upperBound)).toFixed(3)}% (${unproved.stoppedBy})`;
  const error = accuracy === 'exact' ? '' : ` ± ${standardError.toPrecision(2)}`;
  const range = least.accuracy === 'exact' ? '' : `${least.lower.toPrecision(6)} to `;
  return {
    seconds,
    text: `${gap ?? 'optimal'} ${score.toPrecision(10)}${error}; min-tree ${range}${least.score.toPrecision(6)}`,
    isRight: agrees(score, known) && agrees(least.score, minTree) && !(known && unproved),
  };
}

async function main() {
  const ratios = [];
  for (const one of listCases()) {
    const budget = one.budget ? `${one.budget.kind}=${one.budget.amount}` : 'curve';
    const name = [one.group, one.table?.match(/\d+/), budget, one.measure].filter(Boolean).join(' ');
    if (!new RegExp(flags.only ?? '').test(name)) continue;
    const { given, traits } = await modelOf({ ...one, measure: 'network' });
    const model = createModel(
      given,
      traits.map(({ cost }, i) => ({ name: given.species[i], cost })),
    );
    const { seconds, text, isRight } = await run(model, one);
    console.log(
      `${name.padEnd(40)}${seconds.toFixed(4).padStart(9)} s of CPU  ${text}${isRight ? '' : '  WRONG'}`,
    );
    if (!isRight) process.exitCode = 1;
    if (one.published) ratios.push(one.published / seconds);
  }
  if (ratios.length > 0)
    console.log(
      `Against PaNDA's published times: median ${median(ratios).toFixed(0)} times faster, least ${Math.min(...ratios).toFixed(0)}`,
    );
}

main();
