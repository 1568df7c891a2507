import { InputError } from '../../../src-core/base/input-error';
import type { Study } from '../../../src-core/model/study';
import { firstGiven, type Flags } from './flags';
import { OCCURRENCES, SITES } from './study';

export function usageError(problem: string, remedy: string): InputError {
  return new InputError({ code: 'usage', problem, remedy });
}

/** Flags that need something besides sites, and are refused for the lack of that. */
const CHECKED_APART = ['sites', 'shapeId', 'layerCrs', 'costProperty', 'withProposed'];

/** The flags that mean nothing without sites. */
export const SITE_KEYS = [...OCCURRENCES, ...SITES]
  .map((option) => option.attributeName() as keyof Flags)
  .filter((key) => !CHECKED_APART.includes(key))
  .concat('chosen');

export const isCategoryKey = (key: string): boolean => /^(?:red[-_ ]?list|category)$/i.test(key);

/** Refuses a flag that would do nothing, for lack of what it speaks of. `saved` is the study of a project. */
export function checkFlags(flags: Flags, saved: Study | undefined): void {
  const needs = (keys: readonly (keyof Flags)[], isThere: unknown, what: string, remedy: string): void => {
    const given = firstGiven(flags, keys);
    if (given !== undefined && !isThere) throw usageError(`${given} needs ${what}.`, remedy);
  };
  if (flags.species === undefined && (flags.sheet ?? flags.column ?? flags.decimal) !== undefined) {
    const problem = '--sheet, --column and --decimal say how to read a species table.';
    throw usageError(problem, 'Give the table with --species.');
  }
  needs(
    ['header', 'skipRow', 'category'],
    flags.species,
    'a species table',
    'Give the table with --species.',
  );
  const savedGoal = saved?.budget.kind === 'goal' ? saved.budget : undefined;
  const isShare = flags.goal === undefined ? savedGoal && !savedGoal.everyTarget : flags.goal !== 'targets';
  needs(['goalOf'], isShare, 'a goal that is a share', 'Add --goal 90, or another percentage.');
  const hasSites = flags.sites ?? saved?.sites;
  const hasTable = flags.species ?? saved?.tables?.length;
  const addSites = 'Give what occurs where with --sites.';
  needs([...SITE_KEYS, 'setTarget'], hasSites, 'sites', addSites);
  needs(['choose'], flags.choose === 'species' || hasSites, 'sites to choose', addSites);
  needs(['shapeId'], flags.siteShapes ?? saved?.sites?.shapes, 'shapes', 'Give them with --site-shapes.');
  const hasLayer = flags.siteCosts ?? flags.reserves ?? flags.excludeArea ?? flags.studyArea;
  needs(
    ['layerCrs'],
    hasLayer,
    'a layer',
    'Give one with --site-costs, --reserves, --exclude-area or --study-area.',
  );
  needs(['costProperty'], flags.siteCosts, 'polygons of costs', 'Give them with --site-costs.');
  needs(['withProposed'], flags.reserves, 'reserves', 'Give them with --reserves.');
  needs(['onlyListed'], hasTable || hasSites, 'a list of species', 'Give one with --species or --sites.');
  needs(
    ['redList'],
    flags.redList === 'none' ||
      flags.species ||
      flags.setCategory ||
      saved?.species.some((row) => row.category),
    'Red List categories',
    'Give a table of them with --species.',
  );
  const calibration = flags.calibrate ?? saved?.completion.calibration;
  const addGenes = 'Give gene trees or distances with --calibrate.';
  needs(['rootAge', 'dropGenes', 'resample'], calibration, 'estimated lengths', addGenes);
  needs(
    ['seed'],
    flags.draws ?? flags.resample,
    'something to draw',
    'Add --draws to rank, or --resample to solve.',
  );
}

/** The same for what shows only once the study is known. */
export function checkAgainst(study: Study, flags: Flags): void {
  const ofRedList = firstGiven(flags, ['unassessed', 'allTables', 'draws']);
  if (ofRedList !== undefined && study.redList === undefined)
    throw usageError(
      `${ofRedList} needs chances from the Red List.`,
      'Add --species TABLE --red-list edge2.',
    );
  const [stray, chosen, other] =
    study.choose === 'sites'
      ? [firstGiven(flags, ['allTables', 'allMeasures', 'resample']), 'sites', 'species']
      : [
          firstGiven(flags, [
            'rangeTarget',
            'security',
            'reserves',
            'siteCosts',
            'excludeArea',
            'setTarget',
            'keepSites',
            'excludeSites',
            'setSiteCost',
            'missingSiteCosts',
            'chosen',
          ]),
          'species',
          'sites',
        ];
  if (stray !== undefined) {
    const problem = `${stray} is for a choice of ${other}, but ${chosen} are chosen.`;
    throw usageError(problem, `Leave it out, or add --choose ${other}.`);
  }
}
