import { Clock, Stopped, untilStopped, type Limits } from '../../base/clock';
import type { SwitchingMeasure } from '../../model/measures';
import { survivalChances, type Model } from '../../model/model';
import type { Network } from '../../model/network/network';
import { findPieceTops, findStructure } from '../../model/network/structure';
import type { MeasuredScore } from '../../model/solution';
import { bestAssignment } from './best-assignment';
import { averageExactly, minimiseExactly } from './exact-blob';
import { boundMinimum, sampleAverage, type ErrorBounds } from './large-blob';
import { requireAvailable, switchingShares } from './measures';
import { pathAssignment, switchingOf } from './path-assignment';
import { classifyReach, NEVER } from './reach';

interface SwitchingScore extends MeasuredScore {
  /**
   * For each edge of `model.given`, 1 if it is on the scored tree, or for average-tree PD the chance that it is.
   */
  readonly gamma: Float64Array;
}

interface ScoreOptions extends Limits {
  /** A blob that needs more states than this, beyond a few for each node, gets a bound or an estimate. */
  readonly maxStates?: number;
}

const MAX_STATES = 400_000;
const STATES_PER_NODE = 8;
const STEPS_PER_STATE = 50;

function markLongestTree(network: Network, alive: Float64Array, gamma: Float64Array): void {
  const assignment = pathAssignment(network, alive);
  const switching = switchingOf(network, assignment, bestAssignment(assignment, assignment.weight).taken);
  network.leafOf.forEach((leaf, species) => {
    if (alive[species] === 0) return;
    for (let edge = switching[leaf]; edge >= 0 && gamma[edge] === 0; edge = switching[network.parent[edge]])
      gamma[edge] = 1;
  });
}

/** Fills in `gamma` for average-tree PD if `share` is given, and otherwise for min-tree PD. */
function markBlobs(
  network: Network,
  alive: Float64Array,
  gamma: Float64Array,
  share: Float64Array | undefined,
  { maxStates = MAX_STATES, timeLimit = Infinity, shouldStop }: ScoreOptions,
): ErrorBounds[] {
  const clock = new Clock({ timeLimit, shouldStop });
  const isTop = findPieceTops(network);
  const reach = classifyReach(network, isTop, alive, share);
  network.child.forEach((child, edge) => (gamma[edge] = Number(isTop[child] && reach[child] !== NEVER)));
  const errors: ErrorBounds[] = [];
  for (const blob of findStructure(network).blobs) {
    const nodes = blob.nodes
      .filter((node) => node !== blob.root && reach[node] !== NEVER)
      .sort((a, b) => b - a);
    const task = { network, nodes, reach, gamma };
    // Small blobs are quicker to score than to estimate, so they finish even when time is up.
    let excess = -Math.min(maxStates, STATES_PER_NODE * nodes.length);
    const spend = (states: number): void => {
      if ((excess += states) > maxStates) throw new Stopped('memory');
      if (excess > 0) clock.spend(STEPS_PER_STATE * states);
    };
    if (!untilStopped(() => (share ? averageExactly(task, share, spend) : minimiseExactly(task, spend))))
      continue;
    errors.push(share ? sampleAverage(task, share, clock.isOver) : boundMinimum(task));
  }
  return errors;
}

/**
 * A set's PD over the switchings of `model.given`, whatever `model.measure` is. Max-tree PD is always exact. There is
 * no time limit unless one is given. Throws an `InputError` where `whyUnavailable` gives a reason.
 */
export function scoreSwitchings(
  model: Model,
  measure: SwitchingMeasure,
  chosen: Iterable<number>,
  options: ScoreOptions = {},
): SwitchingScore {
  requireAvailable(model, measure);
  const network = model.given;
  const alive = survivalChances(model, chosen);
  const gamma = new Float64Array(network.edgeCount);
  const share = measure === 'average-tree' ? switchingShares(network) : undefined;
  if (measure === 'max-tree') markLongestTree(network, alive, gamma);
  const errors = measure === 'max-tree' ? [] : markBlobs(network, alive, gamma, share, options);
  const total = (key: keyof ErrorBounds): number => errors.reduce((sum, error) => sum + error[key], 0);
  const sum = gamma.reduce((length, kept, edge) => length + kept * network.length[edge], 0);
  const lower = sum - total('below');
  const upper = sum + total('above');
  return {
    score: Math.min(upper, Math.max(lower, sum)),
    accuracy: errors.length === 0 ? 'exact' : share ? 'estimate' : 'bounded',
    lower,
    upper,
    standardError: Math.sqrt(total('variance')),
    gamma,
  };
}
