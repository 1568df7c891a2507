import { withStatus, type Model } from '../model/model';
import { marginalGains } from '../score/marginal-gains';
import { RunningScore } from '../score/running-score';
import { score } from '../score/score';
import { greedyOrder } from '../solve/greedy';

export interface Contribution {
  readonly species: number;
  /** What it adds to the species listed before it. These sum to the score, less that of protecting none. */
  readonly adds: number;
  /** What the set loses if it is dropped and not replaced. */
  readonly unique: number;
}

export interface SpeciesScores {
  /** By species: the score if it alone is protected. */
  readonly alone: Float64Array;
  /** By species: what adding it to the set gains or, if it is in the set, what dropping it loses. */
  readonly change: Float64Array;
}

/** The chosen species, each in turn the one that adds the most to those before it. */
export function contributions(model: Model, chosen: readonly number[]): Contribution[] {
  const isChosen = new Set(chosen);
  const others = [...model.traits.keys()].filter((species) => !isChosen.has(species));
  const onlyChosen = withStatus(withStatus(model, others, 'exclude'), chosen, undefined);
  const order = new Set([...greedyOrder(onlyChosen, 'count'), ...chosen]);
  const running = new RunningScore(model, []);
  const steps = [...order].map((species) => {
    const adds = running.effect(species);
    running.toggle(species);
    return { species, adds };
  });
  const effects = running.effects();
  return steps.map(({ species, adds }) => ({ species, adds, unique: 0 - effects[species] }));
}

export function speciesScores(model: Model, chosen: readonly number[]): SpeciesScores {
  const unprotected = score(model, []);
  return {
    alone: marginalGains(model, []).map((gain) => unprotected + gain),
    change: marginalGains(model, chosen),
  };
}
