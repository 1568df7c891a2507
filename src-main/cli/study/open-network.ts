import type { Notice } from '../../../src-core/base/notice';
import { formatCount } from '../../../src-core/base/words/numbers';
import { countOf, listOf } from '../../../src-core/base/words/words';
import type { Completed } from '../../../src-core/input/completion/complete';
import { tipLabels } from '../../../src-core/input/completion/rename';
import { Renaming } from '../../../src-core/input/names/renaming';
import { tryRead } from '../../../src-core/input/networks/draft/reading';
import { DEFAULT_MEASURE } from '../../../src-core/model/measures';
import { speciesNotices } from '../../../src-core/model/species-notices';
import type { Study } from '../../../src-core/model/study';
import { firstCompletion, PUBLISHED_TREES, TAXONOMY_FORMAT } from '../../../src-core/model/taxonomy';
import { checkAgainst, SITE_KEYS, usageError } from '../flags/check-flags';
import { TRAIT_KEYS } from '../flags/field-flags';
import { firstGiven, type Flags } from '../flags/flags';
import { SOURCE, type OpenFile } from './open-file';
import { withTraits } from './species-rows';
import { withNetworkFlags, withRedList } from './with-settings';

export interface OpenNetwork extends OpenFile {
  /** A project's settings, if FILE is one, with the flags laid over them. The budget is not yet among them. */
  readonly study: Study;
  readonly renaming: Renaming;
  readonly completed: Completed;
  /** The notices of the file, this network and the species data. */
  readonly notices: readonly Notice[];
  /** The notices of the species data alone. */
  readonly dataNotices: readonly Notice[];
}

/** What a command needs of a study, whatever the flags. */
export interface Purpose {
  readonly choose?: Study['choose'];
  /** A table may have rows for species that only other networks of the file hold. */
  readonly isOfAllNetworks?: boolean;
  /** Categories are read without --red-list, and then follow the EDGE2 table. */
  readonly isRanking?: boolean;
}

const BLANK: Omit<Study, 'networkIndex'> = {
  completion: {},
  species: [],
  measure: DEFAULT_MEASURE,
  budget: { kind: 'count', amount: 0 },
  selection: [],
};

function labelsOfAll({ reading }: OpenFile): string[] {
  const labels = new Set<string>();
  for (const entry of reading.entries) {
    const { draft } = tryRead(entry);
    for (const label of draft === undefined ? [] : tipLabels(draft)) labels.add(label);
  }
  return [...labels];
}

function describeRenaming({ nameOf, tips }: Renaming): Notice {
  const message =
    nameOf.size === 0
      ? 'The table of names renames no tip, and only serves to match the names of other files.'
      : `The table of names renames ${formatCount(nameOf.size)} of ${countOf(tips.length, 'tip')}.`;
  return { code: 'renamed-tips', message };
}

function taxonomyHints({ sites, tables }: Study): Notice[] {
  const sources = PUBLISHED_TREES.map(({ source }) => source);
  const message =
    'If this file also holds records or Red List categories, name it again after --sites, or after --species with --red-list edge2.';
  return [
    ...((sites ?? tables) ? [] : [{ code: 'taxonomy-uses', message }]),
    { code: 'published-trees', message: `Published trees are found at ${listOf(sources)}.` },
  ];
}

/** Each step loads its readers only if a flag asks for it. */
export async function openNetwork(file: OpenFile, flags: Flags, purpose: Purpose = {}): Promise<OpenNetwork> {
  const { pipeline, saved, reading } = file;
  const asked = flags.network === undefined ? saved?.networkIndex : flags.network - 1;
  // Naming the only network spares the later steps, which name it, from parsing it again.
  const networkIndex = asked ?? (reading.entries.length === 1 ? 0 : undefined);
  const { index, draft, notices: ofChoice } = await pipeline.choice({ source: SOURCE, networkIndex });
  let study: Study = {
    ...(saved ?? { ...BLANK, completion: firstCompletion(draft.notices) }),
    networkIndex: index,
  };
  // Edits number the edges of one network only.
  if (index !== saved?.networkIndex) study = { ...study, completion: { ...study.completion, edits: [] } };

  const given = (keys: readonly (keyof Flags)[]): boolean => firstGiven(flags, keys) !== undefined;
  const hasData = given([
    'names',
    'match',
    'severalTips',
    'species',
    'sites',
    'onlyListed',
    ...SITE_KEYS,
    'shapeId',
  ]);
  const hasRows = hasData || saved !== undefined || given(TRAIT_KEYS);
  const labels = purpose.isOfAllNetworks && hasRows ? labelsOfAll(file) : undefined;
  if (hasData) study = await (await import('./with-data')).withData(file, study, flags, purpose, labels);
  const renaming = labels
    ? new Renaming(labels, study.completion.names)
    : await pipeline.renaming({ ...study, source: SOURCE });
  study = withRedList(withNetworkFlags(study, flags, draft, renaming), flags);
  study = { ...study, choose: purpose.choose ?? flags.choose ?? (flags.sites ? 'sites' : study.choose) };
  checkAgainst(study, flags);
  if (flags.sites !== undefined && study.choose !== 'sites' && !study.onlyListed)
    throw usageError(
      'Sites play no part here, where species are the subject.',
      'Leave out --sites, or add --only-listed to study the species in them.',
    );

  const isOutdated = study.completion.calibration !== undefined && index !== saved?.networkIndex;
  if (isOutdated || given(['calibrate', 'rootAge', 'dropGenes']))
    study = await (await import('./with-calibration')).withCalibration(file, study, flags);
  const completed = await pipeline.completed({ ...study, source: SOURCE });
  study = withTraits(study, flags, renaming, labels ? renaming.tips : completed.network.species);

  const choice = `${index === 0 ? 'Network 1 is used; ' : ''}--network takes 1 to ${reading.entries.length}.`;
  const dataNotices = speciesNotices(study, labels ? renaming.tips : completed.tips);
  const notices = [
    ...(flags.names === undefined ? [] : [describeRenaming(renaming)]),
    ...ofChoice.filter(({ message }) => !completed.notices.some((one) => one.message === message)),
    ...completed.notices.map((notice) =>
      notice.code === 'several-networks' ? { ...notice, message: `${notice.message} ${choice}` } : notice,
    ),
    ...(reading.format === TAXONOMY_FORMAT ? taxonomyHints(study) : []),
    ...dataNotices,
  ];
  return { ...file, study, renaming, completed, notices, dataNotices };
}
