import { contributions } from '../../src-core/analyse/answer/explain';
import { findReplacements } from '../../src-core/analyse/answer/replacements';
import { blobShares } from '../../src-core/analyse/blob-shares';
import { comparisonCurves } from '../../src-core/analyse/comparison-curves';
import { leastBudget } from '../../src-core/analyse/goal';
import { reviewSelection } from '../../src-core/analyse/selection';
import { speciesScores } from '../../src-core/analyse/species-scores';
import { seededRandom } from '../../src-core/base/random';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { simulateSpecies } from '../../src-core/generate/simulate/simulate-species';
import { createModel } from '../../src-core/model/model';
import { findStructure } from '../../src-core/model/network/structure';
import { createProblem } from '../../src-core/model/problem';
import { solve } from '../../src-core/solve/solve';

// npm run bench -- explore [FILTER]: the analyses behind the window, on large simulated networks.

function timed(name, run) {
  const before = process.cpuUsage();
  const finding = run();
  const { user, system } = process.cpuUsage(before);
  console.log(
    `  ${name.padEnd(16)} ${((user + system) / 1e6).toFixed(2).padStart(6)} s CPU  ${finding ?? ''}`,
  );
}

for (const [species, kind] of [
  [1000, 'count'],
  [1000, 'money'],
  [100_000, 'count'],
  [100_000, 'money'],
]) {
  const name = `${species} species, ${kind}`;
  if (!new RegExp(process.argv[2] ?? '').test(name)) continue;
  console.log(name);
  const network = simulateNetwork({ species, reticulations: species / 20, seed: 1, locality: 2 });
  const model = createModel(network, kind === 'money' ? simulateSpecies(network, 1) : []);
  const whole = kind === 'money' ? 10 * species : species;
  const problem = createProblem(model, { kind, amount: kind === 'money' ? String(whole / 10) : whole / 10 });
  const budgets = Array.from({ length: 101 }, (_, percent) => String((whole * percent) / 100));
  const selection = seededRandom(1)
    .shuffle([...model.traits.keys()])
    .slice(0, species / 10);
  let current;
  timed('solve', () => (current = solve(problem)).status);
  timed('contributions', () => void contributions(model, current.chosen));
  timed('species scores', () => void speciesScores(model, current.chosen));
  timed('blob shares', () => void blobShares(model, findStructure(network), current.chosen));
  timed('greedy, random', () => `${comparisonCurves(model, kind, budgets).samples} samples`);
  timed(
    'goal of 60%',
    () => leastBudget(model, { kind: 'goal', percent: 60, spend: kind }, { timeLimit: 60 }).status,
  );
  timed('my selection', () =>
    reviewSelection(model, kind, selection).allSwapsTried ? 'all swaps' : 'some swaps',
  );
  timed('replacements', () => {
    const { rows, total } = findReplacements(problem, current);
    return `${rows.filter(({ status }) => status === 'proved').length} of ${total} proved`;
  });
}
