import {
  generateFromExactCover,
  generateFromSubsetProduct,
  type Generated,
} from '../../../src-core/generate/hardness/generate';
import { generateSimulated } from '../../../src-core/generate/simulate/generate';
import type { Simulation } from '../../../src-core/generate/simulate/simulate-network';
import type { Result } from '../output';
import { deliver, save } from '../save';

interface Out {
  readonly out?: string;
}

async function deliverInstance(
  { text, k, target, species }: Generated,
  out: string | undefined,
): Promise<Result> {
  const result = await deliver(text, out);
  const next =
    out === undefined
      ? []
      : ['To decide it:', `netpd decide ${JSON.stringify(out)} -k ${k} --target ${target}`];
  return {
    ...result,
    json: () => ({ ...result.json(), k, target, species }),
    text: () => [...result.text(), ...next],
  };
}

export function subsetProduct(flags: Out & { values: string; product: string; k: number }): Promise<Result> {
  return deliverInstance(generateFromSubsetProduct(flags.values, flags.product, flags.k), flags.out);
}

export function exactCover({
  sets,
  elements,
  out,
}: Out & { sets: string; elements?: string }): Promise<Result> {
  return deliverInstance(generateFromExactCover(sets, elements), out);
}

export async function network({
  out,
  table: tablePath,
  ...simulation
}: Out & Simulation & { table?: string }): Promise<Result> {
  const { text, table } = generateSimulated(simulation);
  const result = await deliver(text, out);
  if (tablePath !== undefined) await save(tablePath, table, [out]);
  return result;
}
