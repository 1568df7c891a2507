import type { Loaded } from '../../src-core/api/jobs/outputs';
import type { Example } from '../../src-core/generate/examples/examples';
import { DEFAULT_MEASURE } from '../../src-core/model/measures';
import type { Study } from '../../src-core/model/study';
import { bridge, call, outputOf } from './bridge';

const USUAL_COUNT = 5;

export function firstStudy({ network, networkIndex }: Loaded): Study {
  const amount = Math.min(USUAL_COUNT, Math.ceil(network.species.length / 2));
  return {
    networkIndex,
    completion: {},
    species: [],
    measure: DEFAULT_MEASURE,
    budget: { kind: 'count', amount },
    selection: [],
  };
}

/** The settings at which an example shows its point. */
export async function exampleSettings(
  { k, budget, table }: Example,
  source: string,
): Promise<Partial<Study>> {
  const settings: Partial<Study> = {
    budget: budget === undefined ? { kind: 'count', amount: k } : { kind: 'money', amount: budget },
  };
  const opened = table && (await call('openText', { name: table.fileName, text: table.text }));
  if (opened === undefined) return settings;
  const input = { source, networkIndex: 0, completion: {}, table: opened.sourceId };
  return {
    ...settings,
    species: outputOf(await bridge.run('previewTable', input, { slot: 'open' }))?.rows ?? [],
  };
}
