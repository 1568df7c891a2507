import { isOne, isZero } from '../base/arithmetic/judge-numeral';
import { toNumber, type Numeral } from '../base/arithmetic/numeral';
import { InputError } from '../base/input-error';
import type { Notice } from '../base/notice';
import type { Noun } from './candidate-kinds';
import { DEFAULT_MEASURE, MEASURE_SPECS, type AnyMeasure, type ProbabilityRule } from './measures';
import type { Network } from './network/network';
import { withSinglePaths } from './single-paths';
import {
  DEFAULT_TRAITS,
  NUMBER_FIELDS,
  SPECIES_FIELDS,
  withDefaults,
  type FieldKind,
  type Status,
  type Traits,
} from './species-fields';

/** What the user said of one species, under its name in the network. */
export interface SpeciesRow extends Partial<Traits> {
  readonly name: string;
  /** Other columns of the user's table, by heading. They are only shown. */
  readonly other?: Readonly<Record<string, string>>;
}

/** Everything that a score depends on. */
export interface Model {
  /** What the candidates are, which a budget buys. Candidate c is leaf c of `network`. */
  readonly noun: Noun;
  /** The name of each candidate. */
  readonly names: readonly string[];
  /** The candidates that are already protected, in rising order. They are in no set, and count for every set. */
  readonly reserves: readonly number[];
  /** What is scored and solved: `given`, unless the measure needs it rewritten. The species are the same. */
  readonly network: Network;
  /** What is drawn and described. */
  readonly given: Network;
  readonly measure: AnyMeasure;
  /** The probability of each edge of `network` as the measure reads it: 0 or 1 for all-paths PD. */
  readonly probability: Float64Array;
  /** The data of each candidate. */
  readonly traits: readonly Traits[];
  readonly survival: Float64Array;
  readonly baseline: Float64Array;
  /** What was found in making the model that can change the answer. */
  readonly notices: readonly Notice[];
}

const RANGES = {
  amount: { most: Number.MAX_VALUE, remedy: 'Give an amount of 0 or more.' },
  chance: { most: 1, remedy: 'Give a chance between 0 and 1.' },
} satisfies Partial<Record<FieldKind, object>>;

function checkTraits(name: string, traits: Traits): void {
  for (const field of NUMBER_FIELDS) {
    const { most, remedy } = RANGES[SPECIES_FIELDS[field].kind];
    const value = toNumber(traits[field]);
    if (value >= 0 && value <= most) continue;
    throw new InputError({
      code: `bad-${field}`,
      problem: `The ${field} of "${name}" is ${traits[field]}.`,
      remedy,
    });
  }
}

/** Whether a species may both survive and be lost, with or without protection. */
export function isUncertain({ survival, baseline }: Traits): boolean {
  const isSure = (chance: Numeral): boolean => chance === '0' || isOne(chance) || isZero(chance);
  return !isSure(survival) || !isSure(baseline);
}

interface ProbabilityReader {
  /** What is scored, given which species may both survive and be lost, if any. */
  read(network: Network, isUncertain?: (species: number) => boolean): Pick<Model, 'network' | 'probability'>;
  exact(model: Model, edge: number): Numeral;
}

const PROBABILITY_READERS: Record<ProbabilityRule, ProbabilityReader> = {
  given: {
    read: (network) => ({ network, probability: network.probability }),
    exact: ({ network }, edge) => network.exactProbability[edge],
  },
  ones: {
    read(network, isUncertain) {
      const rewritten = isUncertain && withSinglePaths(network, isUncertain);
      return rewritten === undefined
        ? { network, probability: new Float64Array(network.edgeCount).fill(1) }
        : { network: rewritten, probability: rewritten.probability };
    },
    exact: ({ probability }, edge) => String(probability[edge]),
  },
};

const readerOf = (measure: AnyMeasure): ProbabilityReader =>
  PROBABILITY_READERS[MEASURE_SPECS[measure].probabilities];

/**
 * Rows of species that this network lacks do nothing: telling the user of them is the table reader's job.
 * With `anyChances` the model is right for whatever chances it is later scored with, not only those of the rows.
 */
export function createModel(
  network: Network,
  rows: readonly SpeciesRow[] = [],
  measure: AnyMeasure = DEFAULT_MEASURE,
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
    traits[species] = withDefaults(row);
    checkTraits(row.name, traits[species]);
    survival[species] = toNumber(traits[species].survival);
    baseline[species] = toNumber(traits[species].baseline);
  }
  const uncertain =
    anyChances || (rows.length > 0 && traits.some(isUncertain))
      ? (species: number): boolean => anyChances || isUncertain(traits[species])
      : undefined;
  return {
    ...readerOf(measure).read(network, uncertain),
    noun: 'species',
    names: network.species,
    reserves: [],
    notices: [],
    given: network,
    measure,
    traits,
    survival,
    baseline,
  };
}

/** The rows that give this model's data to another model of the same species. */
export function rowsOfModel({ given, traits }: Model): SpeciesRow[] {
  return traits.map((own, species) => ({ ...own, name: given.species[species] }));
}

/** The same model with the status of some species replaced, for what-if questions. */
export function withStatus(model: Model, species: Iterable<number>, status: Status | undefined): Model {
  const traits = [...model.traits];
  for (const one of species) traits[one] = { ...traits[one], status };
  return { ...model, traits };
}

/** The same model with these candidates free to choose, and every other excluded. */
export function withOnly(model: Model, candidates: readonly number[]): Model {
  return withStatus(withStatus(model, model.traits.keys(), 'exclude'), candidates, undefined);
}

/** Each species' chance of surviving when the chosen ones are protected. */
export function survivalChances(model: Model, chosen: Iterable<number>): Float64Array {
  const chance = model.baseline.slice();
  for (const species of chosen) chance[species] = model.survival[species];
  return chance;
}

export function exactProbability(model: Model, edge: number): Numeral {
  return readerOf(model.measure).exact(model, edge);
}
