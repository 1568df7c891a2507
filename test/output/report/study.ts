import { complete } from '../../../src-core/input/completion/complete';
import { findAssumptions } from '../../../src-core/model/assumptions';
import { createModel } from '../../../src-core/model/model';
import { createProblem } from '../../../src-core/model/problem';
import { resolveSpecies } from '../../../src-core/model/resolved-rows';
import { writeReport } from '../../../src-core/output/report/write-report';
import { solve } from '../../../src-core/solve/solve';
import { readSource } from '../../support/read-source';

export const WORKED = '((A:2,(B:1)#H1:1::0.6):1,(#H1:1::0.4,C:2):2);';

/** What the window would hand to the report writer for this file and these choices. */
export function reportInput(text, choices = {}, options = {}) {
  const study = {
    ...{ networkIndex: 0, completion: {}, species: [], measure: 'network', selection: [] },
    budget: { kind: 'count', amount: 2 },
    ...choices,
  };
  const source = [{ name: 'my network.nwk', bytes: new TextEncoder().encode(text) }];
  const { entries } = readSource(source);
  const { network, changes, notices } = complete(entries[study.networkIndex].read(), study.completion);
  const species = resolveSpecies(network.species, study);
  const problem = createProblem(createModel(network, species.rows, study.measure), study.budget);
  const solution = solve(problem, options);
  return {
    version: '1.2.3',
    source,
    networkCount: entries.length,
    study,
    changes,
    notices,
    assumptions: findAssumptions({ notices: [], species, spend: study.budget.kind }),
    problem,
    solution,
  };
}

export const reportText = async (input, format) => new TextDecoder().decode(await writeReport(input, format));
