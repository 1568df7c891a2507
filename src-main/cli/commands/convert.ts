import { speciesTemplate } from '../../../src-core/output/write/species-template';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import type { Flags } from '../flags';
import { chooseNetwork, openFile } from '../open-network';
import type { Result } from '../output';
import { deliver } from '../save';
import { speciesRows } from '../species-rows';

export async function convert(path: string, flags: Flags): Promise<Result> {
  const { completed, notices } = chooseNetwork(await openFile(path), flags);
  const content = `${writeNewick(completed.network, completed.pending)}\n`;
  return { ...(await deliver(content, flags.out, [path])), notices };
}

export async function template(path: string, flags: Flags): Promise<Result> {
  const opened = chooseNetwork(await openFile(path), flags);
  const { species } = opened.completed.network;
  const { rows, notices } = await speciesRows(opened, flags, species);
  return { ...(await deliver(speciesTemplate(species, rows), flags.out, [path, flags.species])), notices };
}
