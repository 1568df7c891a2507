import type { Network } from '../network/network';
import { InputError } from '../notice/input-error';
import { isOne, isZero } from '../number/judge-numeral';
import { toNumber, type Numeral } from '../number/numeral';
import { withSinglePaths } from './single-paths';

export const MEASURES = ['network', 'all-paths'] as const;
export type Measure = (typeof MEASURES)[number];

export type Status = 'keep' | 'exclude';

export interface Traits {
  readonly cost: Numeral;
  /** The chance of surviving if protected. */
  readonly survival: Numeral;
  /** The chance of surviving if not protected. */
  readonly baseline: Numeral;
  readonly status?: Status;
}

/** What the user said of one species, under its name in the network. */
export interface SpeciesRow extends Partial<Traits> {
  readonly name: string;
}

export const DEFAULT_TRAITS: Traits = { cost: '1', survival: '1', baseline: '0' };

/** Everything that a score depends on. */
export interface Model {
  /** What is scored and solved: `given`, unless the measure needs it rewritten. The species are the same. */
  readonly network: Network;
  /** What is drawn and described. */
  readonly given: Network;
  readonly measure: Measure;
  /** By edge of `network`, as the measure reads it: 0 or 1 for all-paths PD. */
  readonly probability: Float64Array;
  /** By species. */
  readonly traits: readonly Traits[];
  readonly survival: Float64Array;
  readonly baseline: Float64Array;
}

function checkTraits(name: string, traits: Traits): void {
  const refuse = (what: keyof Traits, remedy: string): never => {
    throw new InputError({
      code: `bad-${what}`,
      problem: `The ${what} of "${name}" is ${traits[what]}.`,
      remedy,
    });
  };
  const cost = toNumber(traits.cost);
  if (!(cost >= 0 && cost < Infinity)) refuse('cost', 'Give an amount of 0 or more.');
  for (const what of ['survival', 'baseline'] as const) {
    const chance = toNumber(traits[what]);
    if (!(chance >= 0 && chance <= 1)) refuse(what, 'Give a chance between 0 and 1.');
  }
}

/** Whether a species may both survive and be lost, with or without protection. */
export function isUncertain({ survival, baseline }: Traits): boolean {
  const isSure = (chance: Numeral): boolean => chance === '0' || isOne(chance) || isZero(chance);
  return !isSure(survival) || !isSure(baseline);
}

/**
 * Rows of species that this network lacks do nothing: telling the user of them is the table reader's job.
 * With `anyChances` the model is right for whatever chances it is later scored with, not only those of the rows.
 */
export function createModel(
  network: Network,
  rows: readonly SpeciesRow[] = [],
  measure: Measure = 'network',
  { anyChances = false }: { anyChances?: boolean } = {},
): Model {
  const count = network.species.length;
  const traits = new Array<Traits>(count).fill(DEFAULT_TRAITS);
  const survival = new Float64Array(count).fill(1);
  const baseline = new Float64Array(count);
  const rowOf = new Map(rows.map((row) => [row.name, row]));
  for (let species = 0; species < count && rows.length > 0; species++) {
    const row = rowOf.get(network.species[species]);
    if (row === undefined) continue;
    traits[species] = {
      cost: row.cost ?? DEFAULT_TRAITS.cost,
      survival: row.survival ?? DEFAULT_TRAITS.survival,
      baseline: row.baseline ?? DEFAULT_TRAITS.baseline,
      status: row.status,
    };
    checkTraits(row.name, traits[species]);
    survival[species] = toNumber(traits[species].survival);
    baseline[species] = toNumber(traits[species].baseline);
  }
  const model = { network, given: network, measure, traits, survival, baseline };
  if (measure === 'network') return { ...model, probability: network.probability };
  const rewritten =
    anyChances || traits.some(isUncertain)
      ? withSinglePaths(network, (species) => anyChances || isUncertain(traits[species]))
      : undefined;
  return rewritten === undefined
    ? { ...model, probability: new Float64Array(network.edgeCount).fill(1) }
    : { ...model, network: rewritten, probability: rewritten.probability };
}

/** The same model with the status of some species replaced, for what-if questions. */
export function withStatus(model: Model, species: Iterable<number>, status: Status | undefined): Model {
  const traits = [...model.traits];
  for (const one of species) traits[one] = { ...traits[one], status };
  return { ...model, traits };
}

export function exactProbability(model: Model, edge: number): Numeral {
  return model.measure === 'network' ? model.network.exactProbability[edge] : String(model.probability[edge]);
}
