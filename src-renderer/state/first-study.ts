import type { Loaded } from '../../src-core/api/jobs/outputs';
import type { Example } from '../../src-core/generate/examples/examples';
import { DEFAULT_MEASURE } from '../../src-core/model/measures';
import type { Study } from '../../src-core/model/study';
import { firstCompletion } from '../../src-core/model/taxonomy';
import { bridge, call, outputOf } from './bridge';

/** How many to choose at first, of so many. */
export const usualCount = (available: number): number => Math.min(5, Math.ceil(available / 2));

export function firstStudy({ network, networkIndex, notices }: Loaded): Study {
  const amount = usualCount(network.species.length);
  return {
    networkIndex,
    completion: firstCompletion(notices),
    species: [],
    measure: DEFAULT_MEASURE,
    budget: { kind: 'count', amount },
    selection: [],
  };
}

/** The study at the settings at which an example shows its point. */
export async function exampleStudy(
  { k, budget, sites, rangeTarget, table }: Example,
  source: string,
  first: Study,
): Promise<Study> {
  const study: Study = {
    ...first,
    budget: budget === undefined ? { kind: 'count', amount: k } : { kind: 'money', amount: budget },
  };
  const places = sites && (await call('openText', { name: sites.fileName, text: sites.text }));
  if (places)
    return {
      ...study,
      sites: { occurrences: { id: places.sourceId, name: places.name }, rangeTarget },
      choose: 'sites',
    };
  const opened = table && (await call('openText', { name: table.fileName, text: table.text }));
  if (opened === undefined) return study;
  const input = { source, study, table: { id: opened.sourceId, name: opened.name } };
  // How its own table was read is nothing that the user has to check.
  return {
    ...study,
    ...outputOf(await bridge.run('revise', input, { slot: 'open' })),
    speciesNotices: undefined,
  };
}
