import type Fraction from 'fraction.js';
import { costUnits } from '../model/cost-units';
import type { Model } from '../model/model';
import type { Budget } from '../model/problem';
import { sufficientSites } from '../model/requirements';
import { mustCover, uncovered } from '../model/site-model';
import { RunningScore } from '../score/running-score';
import { Neighbourhoods } from './neighbourhood';

/** A species or site that could come in, and what it would add. */
export interface Offer {
  readonly candidate: number;
  readonly gain: number;
}

export interface Vacancy {
  /** What the set loses by the drop; `Infinity` if it leaves a species uncovered that no site can cover instead. */
  readonly loss: number;
  /** The candidates that fit the budget and make up for that loss or, if none does, the one that adds most. Best first. */
  readonly offers: readonly Offer[];
}

/** Past this share of the nodes, one sweep measures all gains faster than a walk finds the few that changed. */
const LOCAL_SHARE = 1 / 16;
const LOCAL_NODES = 8;

const byGain = (a: Offer, b: Offer): number => b.gain - a.gain || a.candidate - b.candidate;

/** Who could take the place of each member of a set, one for one and within a budget. */
export class Swaps {
  /** How the score changes if each candidate is added or, if it is in the set, dropped. */
  readonly effects: Float64Array;
  private readonly running: RunningScore;
  private readonly neighbourhoods: Neighbourhoods;
  private readonly costs: readonly bigint[];
  private readonly spare: bigint;
  /** Whether each candidate is outside the set, may be chosen, and is helped by protection. */
  private readonly isEligible: boolean[];
  /** The eligible candidates with their gains against the whole set, best first. */
  private readonly ranking: Offer[];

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
    for (const candidate of chosen) this.isEligible[candidate] = false;
    this.ranking = [...model.traits.keys()]
      .filter((candidate) => this.isEligible[candidate])
      .map((candidate) => ({ candidate, gain: this.effects[candidate] }))
      .sort(byGain);
  }

  /** Who could take the place of `drop` or, without one, be added. Gains within `noise` of the loss make up for it; without `noise`, none do. */
  vacancy(drop: number | undefined, noise?: number): Vacancy {
    const loss = drop === undefined ? 0 : -this.effects[drop];
    const room = this.spare + (drop === undefined ? 0n : this.costs[drop]);
    const enough = noise === undefined ? Infinity : loss - noise;
    const gains = drop === undefined ? new Map<number, number>() : this.gainsWithout(drop);
    const bare = this.coveredOnlyBy(drop);
    const found: Offer[] = [];
    let best: Offer | undefined;
    const consider = (candidate: number, gain: number): void => {
      if (!(gain > 0) || !this.isEligible[candidate] || this.costs[candidate] > room) return;
      if (!bare.every((sites) => sites.has(candidate))) return;
      if (gain >= enough) found.push({ candidate, gain });
      else if (best === undefined || gain > best.gain) best = { candidate, gain };
    };
    gains.forEach((gain, candidate) => consider(candidate, gain));
    if (gains instanceof Map) {
      for (const { candidate, gain } of this.ranking) {
        if (gain < enough && (found.length > 0 || gain <= (best?.gain ?? 0))) break;
        if (!gains.has(candidate)) consider(candidate, gain);
      }
    }
    if (bare.length > 0 && best === undefined && found.length === 0) return { loss: Infinity, offers: [] };
    return { loss, offers: found.length > 0 || best === undefined ? found.sort(byGain) : [best] };
  }

  /** For each species that must be covered and would no longer be: the sites that would cover it again. */
  private coveredOnlyBy(drop: number | undefined): Set<number>[] {
    if (drop === undefined || !mustCover(this.model)) return [];
    const rest = this.chosen.filter((site) => site !== drop);
    return uncovered(this.model, rest)
      .map(sufficientSites)
      .filter((sites) => sites.has(drop));
  }

  /** The gains that may differ from `effects` once a candidate is dropped, or all of them. */
  private gainsWithout(drop: number): Map<number, number> | Float64Array {
    const near = this.neighbourhoods.around(drop, LOCAL_NODES + LOCAL_SHARE * this.model.network.nodeCount);
    this.running.toggle(drop);
    const gains = near
      ? new Map(near.map((candidate) => [candidate, this.running.effect(candidate)]))
      : this.running.effects();
    this.running.toggle(drop);
    return gains;
  }
}
