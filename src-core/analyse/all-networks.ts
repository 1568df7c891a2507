import { faultOf, type Fault } from '../base/input-error';
import type { Model } from '../model/model';
import { createProblem, namesOf, type Budget } from '../model/problem';
import { TOLERANCE, type Solution, type SolveOptions } from '../model/solution';
import { score } from '../score/score';
import { solve } from '../solve/solve';
import { requireComparable } from './comparable';
import { Deadline, type AnalysisOptions } from './deadline';

/** The networks of one file, such as a bootstrap or posterior sample. Their species may differ. */
export interface NetworkSample {
  readonly count: number;
  /** Called once for each network, from 0. An `InputError` skips that network. */
  readonly modelAt: (index: number) => Model;
  readonly budget: Budget;
  /** The names of the set to hold against each optimum. */
  readonly current: readonly string[];
}

export interface NetworkResult extends Pick<Solution, 'status' | 'score' | 'upperBound'> {
  readonly index: number;
  readonly currentScore: number;
  /** How far the current set falls below `score`. If that is `bounded`, the true shortfall may be larger. */
  readonly shortfall: number;
  /** How many species of the current set this network lacks. */
  readonly absent: number;
}

export interface Frequency {
  readonly name: string;
  /** In how many of the solved networks it is chosen. */
  readonly chosen: number;
  /** How many of them hold it. */
  readonly present: number;
}

export interface AllNetworks {
  readonly total: number;
  /** The solved networks. These and the skipped ones are fewer than `total` if the user stopped. */
  readonly networks: readonly NetworkResult[];
  readonly skipped: readonly { readonly index: number; readonly fault: Fault }[];
  /** The count of each species or site that is chosen somewhere or is in the current set, most often chosen first. */
  readonly frequencies: readonly Frequency[];
}

export type AllNetworksOptions = AnalysisOptions<AllNetworks> & Pick<SolveOptions, 'method' | 'exact'>;

/** Solves each network under the same budget. The time limit is for each of them. */
export function solveAllNetworks(sample: NetworkSample, options: AllNetworksOptions = {}): AllNetworks {
  const deadline = new Deadline({ ...options, timeLimit: Infinity });
  const current = new Set(sample.current);
  const networks: NetworkResult[] = [];
  const skipped: AllNetworks['skipped'][number][] = [];
  const present = new Map<string, number>();
  const chosen = new Map(sample.current.map((name) => [name, 0]));
  const tally = (counts: Map<string, number>, name: string): unknown =>
    counts.set(name, (counts.get(name) ?? 0) + 1);

  const solveOne = (index: number): void => {
    const model = sample.modelAt(index);
    requireComparable(model);
    const { names } = model;
    const found = solve(createProblem(model, sample.budget), { ...options, onProgress: undefined });
    if (found.stoppedBy === 'user') return;
    for (const name of names) tally(present, name);
    for (const name of namesOf(model, found.chosen)) tally(chosen, name);
    const held = [...names.keys()].filter((candidate) => current.has(names[candidate]));
    const currentScore = score(model, held);
    const shortfall = found.score > currentScore * (1 + TOLERANCE) ? found.score - currentScore : 0;
    const { status, upperBound } = found;
    networks.push({
      index,
      status,
      score: found.score,
      upperBound,
      currentScore,
      shortfall,
      absent: current.size - held.length,
    });
  };
  const soFar = (): AllNetworks => ({
    total: sample.count,
    networks: [...networks],
    skipped: [...skipped],
    frequencies: [...chosen]
      .map(([name, times]) => ({ name, chosen: times, present: present.get(name) ?? 0 }))
      .sort((a, b) => b.chosen - a.chosen || (a.name < b.name ? -1 : 1)),
  });

  for (let index = 0; index < sample.count && !deadline.hasPassed; index++) {
    try {
      solveOne(index);
    } catch (error) {
      skipped.push({ index, fault: faultOf(error) });
    }
    deadline.report(soFar);
  }
  return soFar();
}
