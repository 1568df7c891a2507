import type { Notice } from '../../../src-core/notice/notice';
import { speciesTemplate } from '../../../src-core/species/template';
import { writeNewick } from '../../../src-core/write/write-newick';
import type { Flags } from '../flags';
import { chooseNetwork, openFile } from '../open-network';
import type { Result } from '../output';
import { save } from '../save';
import { speciesRows } from '../species-rows';

async function deliver(
  content: string,
  notices: readonly Notice[],
  path: string,
  flags: Flags,
): Promise<Result> {
  const { out } = flags;
  if (out === undefined)
    return { notices, json: () => ({ content }), text: () => content.trim().split(/\r?\n/) };
  await save(out, content, [path, flags.species]);
  return { notices, json: () => ({ out }), text: () => [`Wrote ${out}`] };
}

export async function convert(path: string, flags: Flags): Promise<Result> {
  const { completed, notices } = chooseNetwork(await openFile(path), flags);
  return deliver(`${writeNewick(completed.network, completed.pending)}\n`, notices, path, flags);
}

export async function template(path: string, flags: Flags): Promise<Result> {
  const opened = chooseNetwork(await openFile(path), flags);
  const { species } = opened.completed.network;
  const { rows, notices } = await speciesRows(opened, flags, species);
  return deliver(speciesTemplate(species, rows), notices, path, flags);
}
