// npm run bench -- explore [FILTER]: the analyses behind the window, on large simulated networks.
import { blobShares } from '../../src-core/explore/blob-shares';
import { comparisonCurves } from '../../src-core/explore/comparison-curves';
import { contributions, speciesScores } from '../../src-core/explore/contributions';
import { leastBudget } from '../../src-core/explore/goal';
import { findReplacements } from '../../src-core/explore/replacements';
import { reviewSelection } from '../../src-core/explore/selection';
import { findStructure } from '../../src-core/network/structure';
import { createModel } from '../../src-core/problem/model';
import { createProblem } from '../../src-core/problem/problem';
import { seededRandom } from '../../src-core/simulate/random';
import { simulateNetwork } from '../../src-core/simulate/simulate-network';
import { simulateSpecies } from '../../src-core/simulate/simulate-species';
import { solve } from '../../src-core/solve/solve';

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
