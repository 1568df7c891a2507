import { tipLabels } from '../../../src-core/input/completion/rename';
import { Renaming } from '../../../src-core/input/names/renaming';
import { readNames, revise, type Revision } from '../../../src-core/input/project/revise';
import type { Study } from '../../../src-core/model/study';
import { readSourceFile } from '../../files/read-source';
import type { Flags } from '../flags/flags';
import { inFile, SOURCE, type OpenFile } from './open-file';
import { readTable } from './species-table';

/** Lays the flags for names, the species table and sites over a study. `labels` are those of every network. */
export async function withData(
  file: OpenFile,
  given: Study,
  flags: Flags,
  { isRanking }: { readonly isRanking?: boolean },
  labels: readonly string[] | undefined,
): Promise<Study> {
  const { pipeline } = file;
  const tips = labels ?? tipLabels((await pipeline.choice({ ...given, source: SOURCE })).draft);
  // The list that the scope follows is settled last.
  let study: Study = { ...given, onlyListed: false };
  const apply = async (revision: Revision): Promise<void> => {
    study = await revise(pipeline, SOURCE, study, revision, labels);
  };
  const { names: namesPath, match, severalTips, species } = flags;
  if (species !== undefined) study = { ...study, species: [], speciesNotices: undefined, tables: undefined };
  const read =
    namesPath === undefined
      ? undefined
      : await inFile('the table of names', async () => readNames(await readSourceFile(namesPath), tips));
  if ((namesPath ?? match ?? severalTips) !== undefined) {
    const old = study.completion.names;
    const table = read?.pairs ?? old?.table;
    const tableFile = read?.file ?? old?.tableFile;
    const binomial = match === undefined ? old?.binomial : match === 'binomial';
    await apply({ names: { ...old, table, tableFile, binomial, several: severalTips ?? old?.several } });
  }
  const renaming = new Renaming(tips, study.completion.names);
  const onlyListed = flags.onlyListed ?? given.onlyListed;
  if (species !== undefined) {
    const needsCategories = (flags.redList ?? study.redList?.table ?? 'none') !== 'none';
    const preview = await readTable(species, flags, renaming, {
      needsCategories,
      withCategories: needsCategories || flags.redList !== undefined || isRanking,
      withOthers: flags.ring !== undefined,
      mayBeList: onlyListed,
    });
    await apply({ table: { name: '', preview } });
    if (isRanking && preview.mapping.columns.category !== undefined)
      study = { ...study, redList: study.redList ?? { table: 'edge2' } };
  }
  if ((flags.sites ?? study.sites) !== undefined)
    study = await (await import('./site-settings')).withSiteFlags(file, study, flags, renaming);
  await apply({ onlyListed });
  if (read?.notices.length)
    study = { ...study, speciesNotices: [...read.notices, ...(study.speciesNotices ?? [])] };
  return { ...study, onlyListed };
}
