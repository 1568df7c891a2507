import type { Clock } from '../../base/clock';
import type { TargetSolver } from './target-solver';

/** The work of one turn at one budget, and between two reports of progress, in steps of the clock. */
const TURN = 4e6;
const WORK_BETWEEN_NEWS = 3e7;
/** After this much work, a curve for a chart only relaxes the budgets whose gap would show. */
export const WORK_FOR_A_CHART = 2.5e8;
const VISIBLE_GAP = 1e-3;
/** The share of a bound that covers the rounding of carrying it to another budget. */
const ROUNDING = 1e-12;

const gapOf = ({ best }: TargetSolver): number => (best.isProved ? 0 : 1 - best.score / best.bound);

/** Relaxes one budget, from the nearest that has been. Its tangent bounds every other budget too. */
function relaxAt(solvers: readonly TargetSolver[], place: number, clock: Clock): void {
  const relaxed = [...solvers.keys()].filter((other) => solvers[other].root !== undefined);
  const nearest = relaxed.sort((a, b) => Math.abs(a - place) - Math.abs(b - place)).at(0);
  const root = solvers[place].begin(
    clock,
    nearest === undefined ? undefined : solvers[nearest].root?.reached,
  );
  const tangent = root.tangent();
  for (const { best, room } of solvers) {
    const gain = tangent.gainWith(room);
    best.capAt(root.bound + gain + ROUNDING * (root.bound + Math.abs(gain)));
  }
}

/** Gives each turn to the budget with the widest gap for the work that it has had, until all are proved. */
export function narrowWidestGaps(
  solvers: readonly TargetSolver[],
  clock: Clock,
  isForChart: boolean,
  onNews: () => void,
): void {
  const started = clock.work;
  const spent = solvers.map(() => TURN);
  for (let told = started; ;) {
    const isLate = isForChart && clock.work - started > WORK_FOR_A_CHART;
    const urgencies = solvers.map((solver, place) => {
      const gap = gapOf(solver);
      return isLate && (solver.root !== undefined || gap < VISIBLE_GAP) ? 0 : gap / spent[place];
    });
    const most = Math.max(...urgencies);
    if (!(most > 0)) return;
    const place = urgencies.indexOf(most);
    const before = clock.work;
    if (solvers[place].root === undefined) relaxAt(solvers, place, clock);
    else solvers[place].advance(clock, TURN);
    spent[place] += clock.work - before;
    if (clock.work - told < WORK_BETWEEN_NEWS) continue;
    told = clock.work;
    onNews();
  }
}
