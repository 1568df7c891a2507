import type Fraction from 'fraction.js';
import { costUnits } from '../model/cost-units';
import type { Model } from '../model/model';
import type { Budget } from '../model/problem';
import { mustCover, uncovered } from '../model/site-model';
import { RunningScore } from '../score/running-score';
import { Neighbourhoods } from './neighbourhood';

export interface Candidate {
  readonly species: number;
  readonly gain: number;
}

export interface Vacancy {
  /** What the set loses by the drop; `Infinity` if it leaves a species uncovered that no site can cover instead. */
  readonly loss: number;
  /** The species that fit the budget and make up for that loss or, if none does, the one that adds most. Best first. */
  readonly candidates: readonly Candidate[];
}

/** Past this share of the nodes, one sweep measures all gains faster than a walk finds the few that changed. */
const LOCAL_SHARE = 1 / 16;
const LOCAL_NODES = 8;

const byGain = (a: Candidate, b: Candidate): number => b.gain - a.gain || a.species - b.species;

/** Who could take the place of each species of a set, one for one and within a budget. */
export class Swaps {
  /** By species: how adding it or, if it is in the set, dropping it changes the score. */
  readonly effects: Float64Array;
  private readonly running: RunningScore;
  private readonly neighbourhoods: Neighbourhoods;
  private readonly costs: readonly bigint[];
  private readonly spare: bigint;
  /** By species: whether it is outside the set, may be chosen, and is helped by protection. */
  private readonly isEligible: boolean[];
  /** The eligible species with their gains against the whole set, best first. */
  private readonly ranking: Candidate[];

  constructor(
    private readonly model: Model,
    private readonly chosen: readonly number[],
    kind: Budget['kind'],
    amount: Fraction,
  ) {
    const units = costUnits(model, kind);
    this.costs = units.costs;
    this.spare = units.within(amount) - units.sum(chosen);
    this.running = new RunningScore(model, chosen);
    this.effects = this.running.effects();
    this.neighbourhoods = new Neighbourhoods(model, chosen);
    this.isEligible = model.traits.map(
      ({ status }, one) => status !== 'exclude' && model.survival[one] > model.baseline[one],
    );
    for (const species of chosen) this.isEligible[species] = false;
    this.ranking = [...model.traits.keys()]
      .filter((species) => this.isEligible[species])
      .map((species) => ({ species, gain: this.effects[species] }))
      .sort(byGain);
  }

  /** With no `drop`, who could be added. Gains within `noise` of the loss make up for it; without `noise`, none do. */
  vacancy(drop: number | undefined, noise?: number): Vacancy {
    const loss = drop === undefined ? 0 : -this.effects[drop];
    const room = this.spare + (drop === undefined ? 0n : this.costs[drop]);
    const enough = noise === undefined ? Infinity : loss - noise;
    const gains = drop === undefined ? new Map<number, number>() : this.gainsWithout(drop);
    const bare = this.coveredOnlyBy(drop);
    const found: Candidate[] = [];
    let best: Candidate | undefined;
    const consider = (species: number, gain: number): void => {
      if (!(gain > 0) || !this.isEligible[species] || this.costs[species] > room) return;
      if (!bare.every((sites) => sites.has(species))) return;
      if (gain >= enough) found.push({ species, gain });
      else if (best === undefined || gain > best.gain) best = { species, gain };
    };
    gains.forEach((gain, species) => consider(species, gain));
    if (gains instanceof Map) {
      for (const { species, gain } of this.ranking) {
        if (gain < enough && (found.length > 0 || gain <= (best?.gain ?? 0))) break;
        if (!gains.has(species)) consider(species, gain);
      }
    }
    if (bare.length > 0 && best === undefined && found.length === 0)
      return { loss: Infinity, candidates: [] };
    return { loss, candidates: found.length > 0 || best === undefined ? found.sort(byGain) : [best] };
  }

  /** For each species that must be covered and would no longer be: the sites that hold it. */
  private coveredOnlyBy(drop: number | undefined): Set<number>[] {
    if (drop === undefined || !mustCover(this.model)) return [];
    const rest = this.chosen.filter((site) => site !== drop);
    return uncovered(this.model, rest)
      .map(({ sites }) => new Set(sites))
      .filter((sites) => sites.has(drop));
  }

  /** By species: the gains that may differ from `effects` once one is dropped, or all of them. */
  private gainsWithout(drop: number): Map<number, number> | Float64Array {
    const near = this.neighbourhoods.around(drop, LOCAL_NODES + LOCAL_SHARE * this.model.network.nodeCount);
    this.running.toggle(drop);
    const gains = near
      ? new Map(near.map((species) => [species, this.running.effect(species)]))
      : this.running.effects();
    this.running.toggle(drop);
    return gains;
  }
}
