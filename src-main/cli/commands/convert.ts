import { speciesTemplate } from '../../../src-core/output/write/species-template';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { calibrationJson } from '../calibration';
import { usageError } from '../flags/check-flags';
import { inputPaths, type Flags } from '../flags/flags';
import type { Result } from '../output';
import { deliver } from '../save';
import { openFile } from '../study/open-file';
import { openNetwork } from '../study/open-network';

export async function convert(path: string, flags: Flags): Promise<Result> {
  if (flags.species !== undefined && !flags.onlyListed && flags.severalTips !== 'one')
    throw usageError(
      'A species table does not change the network.',
      'Leave it out, or add --only-listed to keep only its species.',
    );
  const opened = await openNetwork(await openFile(path, flags), flags, { choose: 'species' });
  const { network, pending } = opened.completed;
  const result = await deliver(`${writeNewick(network, pending)}\n`, flags.out, [path, ...inputPaths(flags)]);
  const notices = opened.notices.filter(
    (notice) => (flags.species ?? flags.names) !== undefined || !opened.dataNotices.includes(notice),
  );
  return { ...result, notices, json: () => ({ ...result.json(), ...calibrationJson(opened) }) };
}

export async function template(path: string, flags: Flags): Promise<Result> {
  const { completed, study, dataNotices } = await openNetwork(await openFile(path, flags), flags, {
    choose: 'species',
  });
  const content = speciesTemplate(completed.network.species, study.species);
  return { ...(await deliver(content, flags.out, [path, ...inputPaths(flags)])), notices: dataNotices };
}
