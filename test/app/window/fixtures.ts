import { formatScore } from '../../../src-core/base/words/numbers';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import type { Measure } from '../../../src-core/model/measures';
import { createModel, type SpeciesRow } from '../../../src-core/model/model';
import { createProblem } from '../../../src-core/model/problem';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { score } from '../../../src-core/score/score';
import { affordableSets } from '../../../src-core/solve/common/affordable-sets';
import { parseNetwork } from '../../support/parse-network';

/** Invented. Cod and Dab are twins; Bream and Gar are hybrids, each in a blob of its own. */
export const FISH =
  '(((Asp:3,(Bream:1.5)#H1:1::0.7):2,(#H1:0.5::0.3,(Cod:1,Dab:1):2.5):1.25):2,(Eel:9,((Fluke:2,(Gar:1)#H2:1::0.6):1,(#H2:0::0.4,Hake:2.5):1):3):1);';

/** As raw SNaQ writes: tips without lengths, and a root of three branches. */
export const UNFINISHED = '(Asp,Bream,((Cod,(Dab)#H1:::0.8):1.5,(#H1:::0.2,(Eel,Fluke):2):0.5):1);';

export const simulated = (species: number, reticulations: number, locality?: number) =>
  writeNewick(simulateNetwork({ species, reticulations, seed: 7, locality }));

/** One blob, far beyond what any search finishes. */
export const tangled = () => simulated(700, 600);

/** What the window should show, from the definition and exhaustive search alone. */
export function oracle(newick: string, rows: SpeciesRow[] = [], measure: Measure = 'network') {
  const model = createModel(parseNetwork(newick), rows, measure);
  const { species } = model.network;
  /** A number is a count, and a string is money. */
  const best = (amount: number | string) => {
    const budget = { kind: typeof amount === 'number' ? 'count' : 'money', amount };
    return Math.max(...[...affordableSets(createProblem(model, budget))].map((set) => score(model, set)));
  };
  const of = (names: readonly string[]) =>
    score(
      model,
      names.map((name) => species.indexOf(name)),
    );
  return { species, best, of, total: of(species), bestText: (amount) => formatScore(best(amount)) };
}
