import { createModel, isUncertain, type Model, type SpeciesRow } from '../../model/model';
import { riskOf, RISKS, type Category } from '../../model/red-list';
import { evaluateChances, totalDiversity } from '../../score/score';
import { FiniteChange } from './finite-change';
import { Sensitivity } from './sensitivity';

export interface RankedSpecies {
  readonly name: string;
  readonly category: Category | null;
  /** The chance of extinction without protection. */
  readonly extinction: number;
  /** Fair proportion. */
  readonly ed: number;
  /** The score with this species certain, less that with it lost. */
  readonly ed2: number;
  /** The score with this species certain, less that with nothing protected. */
  readonly edge2: number;
  /** Null for a species that is unassessed or extinct. */
  readonly edge1: number | null;
}

export interface Ranking {
  /** All diversity, less the score when nothing is protected. */
  readonly expectedLoss: number;
  /** The species, in the order of the network's. */
  readonly species: readonly RankedSpecies[];
}

const isTree = ({ given }: Model): boolean => given.edgeCount < given.nodeCount;

/** The model, scoring rightly at any chances. Under all-paths PD each species then reaches each branch once. */
export function forAnyChances(model: Model): Model {
  if (model.measure !== 'all-paths' || isTree(model) || model.traits.every(isUncertain)) return model;
  const { network, probability } = createModel(model.given, [], model.measure, { anyChances: true });
  return { ...model, network, probability };
}

/**
 * The fair proportion of each species. Each edge's length times its probability is divided by the species' expected shares of the leaves
 * below it. Under all-paths PD, on a model from `forAnyChances`, all species below an edge share it equally.
 */
export function fairProportion({ network, probability }: Model): Float64Array {
  const { nodeCount, edgeCount, parent, child, length, leafOf } = network;
  const leaves = new Float64Array(nodeCount);
  const share = new Float64Array(nodeCount);
  for (const leaf of leafOf) leaves[leaf] = 1;
  for (let edge = edgeCount - 1; edge >= 0; edge--)
    leaves[parent[edge]] += probability[edge] * leaves[child[edge]];
  for (let edge = 0; edge < edgeCount; edge++) {
    const node = child[edge];
    if (leaves[node] > 0)
      share[node] += probability[edge] * (length[edge] / leaves[node] + share[parent[edge]]);
  }
  return new Float64Array(leafOf.length).map((_, species) => share[leafOf[species]]);
}

/** The scores of each species at these chances of survival. The model is from `forAnyChances`. */
export function edge2Scores(model: Model, chance: Float64Array): { ed2: Float64Array; edge2: Float64Array } {
  const { leafOf } = model.network;
  const sensitivity = new Sensitivity(model, chance);
  if (isTree(model) || model.measure === 'all-paths') {
    const ed2 = chance.map((_, species) => sensitivity.slope[leafOf[species]]);
    return { ed2, edge2: ed2.map((value, species) => value * (1 - chance[species])) };
  }
  const change = new FiniteChange(sensitivity);
  const edge2 = chance.map((own, species) => change.effect(leafOf[species], 1 - own));
  return { ed2: chance.map((own, species) => edge2[species] - change.effect(leafOf[species], -own)), edge2 };
}

export function expectedLoss(model: Model, chance: Float64Array = model.baseline): number {
  return Math.max(0, totalDiversity(model) - evaluateChances(model, chance).score);
}

export function edge1Score(ed: number, category: Category | undefined): number | null {
  const risk = riskOf(category);
  return risk === undefined ? null : Math.log1p(ed) + RISKS.indexOf(risk) * Math.LN2;
}

/** The chances are the model's baselines. `rows`, by species as `applyRedList` gives them, add the categories. */
export function rankSpecies(given: Model, rows: readonly SpeciesRow[] = []): Ranking {
  const model = forAnyChances(given);
  const ed = fairProportion(model);
  const { ed2, edge2 } = edge2Scores(model, model.baseline);
  let byName: Map<string, SpeciesRow> | undefined;
  const species = model.network.species.map((name, i) => {
    const row =
      rows[i]?.name === name ? rows[i] : (byName ??= new Map(rows.map((one) => [one.name, one]))).get(name);
    return {
      name,
      category: row?.category ?? null,
      // 1 - 0.7575 is 0.24250000000000005 in doubles.
      extinction: Math.round((1 - model.baseline[i]) * 1e15) / 1e15,
      ed: ed[i],
      ed2: ed2[i],
      edge2: edge2[i],
      edge1: edge1Score(ed[i], row?.category),
    };
  });
  return { expectedLoss: expectedLoss(model), species };
}
