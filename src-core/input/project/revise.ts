import { InputError } from '../../base/input-error';
import { hashFile, type FileHash } from '../../base/file-hash';
import type { Notice } from '../../base/notice';
import type { ImportedTable } from '../../model/imported-table';
import type { NamePair, NameSettings } from '../../model/name-settings';
import type { SiteSettings } from '../../model/site-settings';
import type { SourceFile, Study } from '../../model/study';
import { tipLabels } from '../completion/rename';
import { readNameTable } from '../names/name-table';
import { Renaming } from '../names/renaming';
import { matchWritten } from '../names/resolve-names';
import type { Preview } from '../species/preview-table';
import { withAliases } from '../species/read-rows';
import { readSheets } from '../tables/open-tables';
import { addTable } from './add-table';
import type { Pipeline } from './pipeline';
import { placesOf, rematchTables } from './rematch';
import { withNames } from './with-names';

/** The changes to a study that bear on which name means which tip. */
export interface Revision {
  readonly names?: NameSettings;
  /** Previewed under the names that are then in force. With an empty `name`, its notes do not name the file. */
  readonly table?: { readonly name: string; readonly preview: Preview };
  /** `null` takes them away. */
  readonly sites?: SiteSettings | null;
  readonly onlyListed?: boolean;
}

/** A table of names, from its first sheet. `written` are the names of other files, which show its second column. */
export async function readNames(
  file: SourceFile,
  labels: readonly string[],
  written?: readonly string[],
): Promise<{ pairs: NamePair[]; file: FileHash; notices: Notice[] }> {
  const { sheets, notices } = await readSheets(file, [...labels, ...(written ?? [])]);
  return {
    pairs: readNameTable(sheets.find(({ rows }) => rows.length > 0)?.rows ?? [], labels, written),
    file: hashFile(file),
    notices: notices.map((notice) => ({ ...notice, message: `In the table of names: ${notice.message}` })),
  };
}

/** A plain list says which species are studied. With none, every table's species are. */
function listedTips(tables: readonly ImportedTable[]): string[] {
  const lists = tables.filter(({ fields }) => fields.length === 0);
  return (lists.length > 0 ? lists : tables).flatMap((table) => [...placesOf(table).values()].flat());
}

/** The parts of the scope that follow from the matches. */
async function withScope(pipeline: Pipeline, study: Study, renaming: Renaming): Promise<Study> {
  const { completion, onlyListed, sites, tables = [] } = study;
  const { tips, matching } = renaming;
  const mayLeaveOut =
    matching.several === 'one' || matching.decisions?.some(({ leaveOut }) => leaveOut?.length);
  const needsSites = sites !== undefined && (mayLeaveOut || (onlyListed && tables.length === 0));
  const written = needsSites ? await (await pipeline.siteFiles()).occurrences(sites, renaming) : undefined;
  const ofSites = written && matchWritten(written.names, tips, matching, { mayShare: true });
  const ofTables = mayLeaveOut ? tables.map(({ names }) => matchWritten(names, tips, matching)) : [];
  const duplicates = [...new Set([...ofTables, ofSites].flatMap((found) => found?.leftOut ?? []))];

  let only: string[] | undefined;
  if (onlyListed && tables.length > 0) only = listedTips(tables);
  else if (onlyListed && ofSites)
    only = [...ofSites.matches.values()].flatMap((match) => match.tips.map((tip) => tips[tip]));
  // A project from before tables were remembered has only their rows.
  else if (onlyListed) only = study.species.map(({ name }) => name);
  if (only?.length === 0) {
    throw new InputError({
      code: 'nothing-listed',
      problem:
        'Only listed species are to be studied, but no table or file of sites lists a tip of this network.',
      remedy: 'Add a table of the species, match its names to the tips, or study all species.',
    });
  }
  const scope = {
    ...completion.scope,
    only: only && [...new Set(only)],
    duplicates: duplicates.length > 0 ? duplicates : undefined,
  };
  const next = Object.values(scope).some((rule) => rule !== undefined) ? scope : undefined;
  if (JSON.stringify(next) === JSON.stringify(completion.scope)) return study;
  return { ...study, completion: { ...completion, scope: next } };
}

/** The study after these changes. `labels` are the tips to match, if more than those of the study's own network. */
export async function revise(
  pipeline: Pipeline,
  source: string,
  given: Study,
  { names, table, sites, onlyListed }: Revision,
  labels?: readonly string[],
): Promise<Study> {
  const { draft } = await pipeline.choice({ source, networkIndex: given.networkIndex });
  const renamingOf = async (study: Study): Promise<Renaming> =>
    labels ? new Renaming(labels, study.completion.names) : pipeline.renaming({ ...study, source });
  let study = given;
  const isDecided = table !== undefined && table.preview.mapping.aliases.length > 0;
  const settings = isDecided ? withAliases(names ?? study.completion.names, table.preview.mapping) : names;
  if (settings !== undefined) {
    study = withNames(study, draft, labels ?? tipLabels(draft), settings);
    study = rematchTables(study, await renamingOf(study));
  }
  if (table?.preview.faults.length) throw new InputError(table.preview.faults[0]);
  if (table !== undefined) study = addTable(study, table.preview, table.name);
  if (sites) study = { ...study, sites };
  if (sites === null) {
    const isListed = study.onlyListed && (study.tables ?? []).length > 0;
    study = {
      ...study,
      sites: undefined,
      choose: undefined,
      siteSelection: undefined,
      onlyListed: isListed || undefined,
    };
  }
  if (onlyListed !== undefined) study = { ...study, onlyListed };
  const isPlain = !study.onlyListed && !study.completion.names && !study.completion.scope;
  return isPlain ? study : withScope(pipeline, study, await renamingOf(study));
}
