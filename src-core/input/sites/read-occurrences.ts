import { faultOf, InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listOf } from '../../base/words/words';
import { RECORD_MARKS } from '../../model/site-layouts';
import { noticeOfQuestion, type OccurrenceOptions, type SiteQuestion } from '../../model/site-options';
import type { Site } from '../../model/sites';
import type { SourceFile } from '../../model/study';
import { nameOfColumn, withColumnName } from '../tables/body';
import { askAboutColumns } from './evidence/column-questions';
import { isMatrix } from './evidence/plan';
import { askAboutSites } from './evidence/site-questions';
import { withLaterRows } from './evidence/unread-columns';
import type { GriddedOccurrences } from './gridding/gridded-file';
import { readGridded } from './gridding/read-gridded';
import { readMarxan } from './layouts/marxan';
import { readNexusSets } from './layouts/nexus-sets';
import { readPlan } from './layouts/read-plan';
import type { Placing } from './layouts/read-points';
import { openOccurrences, type OpenedOccurrences } from './open-occurrences';
import type { SiteMap } from './records/geometry';
import { isStated, statedColumns } from './records/options';
import { mergeRecords, Records, type NamedOccurrences } from './records/records';

/** What occurs where, by the names in the file. It is plain data, and `joinSites` fits it to a network. */
export interface WrittenOccurrences {
  /** The options with nothing left to guess, to be stored with the files. */
  readonly options: OccurrenceOptions;
  readonly sites: readonly Site[];
  readonly names: readonly string[];
  readonly occurrences: NamedOccurrences;
  /** The range target of each name, if the files give any. */
  readonly targets?: Records['targets'];
  readonly map?: SiteMap;
  /** The records of presence that were used, repeats included. */
  readonly recordCount: number;
  /** Where the sites come from, to follow their number: `from the column "Plot"`. */
  readonly siteSource: string;
  readonly marks: Records['marks'];
  /** The doubts that the user has not settled. They are among the notices too. */
  readonly questions: readonly SiteQuestion[];
  /** How rasters or range polygons were gridded, if the occurrences come from those. */
  readonly gridding?: Pick<GriddedOccurrences, 'kind' | 'options' | 'summary' | 'properties'>;
  readonly notices: readonly Notice[];
}

export function optionsOf(opened: OpenedOccurrences, given: OccurrenceOptions): OccurrenceOptions {
  const presence = given.presence ?? 'any';
  if (opened.kind === 'gridded') return { presence };
  if (opened.kind !== 'table') return { layout: opened.kind, presence };
  const { body, layout, columns, ignored, separator, siteParts, fillDown } = opened.plan;
  const { amountParts, presentWord, hasUpperHeader } = opened.plan;
  const leaveOut = given.leaveOut ?? (isStated(given) ? undefined : [...RECORD_MARKS]);
  return {
    layout,
    sheet: opened.sheet,
    headerRow: body.headerRow,
    columns: statedColumns(columns),
    ...((isMatrix(layout) || ignored.length > 0) && { ignored: [...ignored] }),
    ...(body.skippedLines.length > 0 && { skippedLines: [...body.skippedLines] }),
    ...(siteParts.length > 0 && { siteParts: [...siteParts] }),
    ...(amountParts.length > 0 && { amountParts: [...amountParts] }),
    ...(presentWord !== undefined && { presentWord }),
    ...(hasUpperHeader && { upperHeader: true }),
    ...(given.joinAlike && { joinAlike: true }),
    ...(fillDown && { fillDown }),
    ...(leaveOut && { leaveOut }),
    ...(given.confirmed && { confirmed: given.confirmed }),
    ...(separator !== undefined && { separator }),
    ...(layout === 'points' && columns.site !== undefined && { group: columns.site }),
    ...(layout === 'points' && given.grid !== undefined && { grid: given.grid }),
    ...(layout === 'points' && columns.site === undefined && given.gridUnit && { gridUnit: given.gridUnit }),
    presence,
  };
}

function describeSiteSource(opened: OpenedOccurrences, { polygons }: Placing): string {
  if (opened.kind === 'gridded') return opened.gridded.siteSource;
  if (opened.kind !== 'table')
    return opened.kind === 'marxan' ? "from Marxan's planning units" : 'from the sets of taxa';
  const { body, layout, columns, siteParts } = opened.plan;
  if (layout === 'species-in-rows') return 'from the headings of the columns';
  if (columns.site === undefined)
    return layout !== 'points'
      ? 'from the coordinates of the rows'
      : polygons
        ? 'from polygons laid over the records'
        : 'from the cells of a grid';
  const all = [columns.site, ...siteParts];
  const names = listOf(all.map((column) => nameOfColumn(body, column)));
  return all.some((column) => !body.headings[column])
    ? `from ${names}`
    : `from the column${all.length > 1 ? 's' : ''} ${names}`;
}

const griddingOf = ({
  kind,
  options,
  summary,
  properties,
}: GriddedOccurrences): WrittenOccurrences['gridding'] => ({ kind, options, summary, properties });

export async function readOpened(
  opened: OpenedOccurrences,
  given: OccurrenceOptions,
  placing: Placing = {},
): Promise<WrittenOccurrences> {
  if (given.grid !== undefined && given.group !== undefined) {
    const problem = 'Records cannot be both gridded and grouped by a column.';
    throw new InputError({ code: 'grid-and-group', problem, remedy: 'Choose one of the two.' });
  }
  const records = new Records(given.presence ?? 'any', given.joinAlike);
  if (opened.kind === 'marxan') await readMarxan(opened.files, records, given.degrees);
  else records.notices.push(...opened.notices);
  if (opened.kind === 'nexus-sets') readNexusSets(opened.text, records);
  if (opened.kind === 'gridded') readGridded(opened.gridded, records, placing.polygons);
  const options = optionsOf(opened, given);
  const plan = opened.kind === 'table' ? opened.plan : undefined;
  const crsOfFile = opened.kind === 'table' ? opened.crs : undefined;
  const crs = placing.crs ?? crsOfFile;
  const asked = { ...given, leaveOut: options.leaveOut };
  const points =
    plan &&
    (await readPlan(plan, records, asked, { ...placing, crs }).catch((error: unknown) => {
      throw new InputError(withColumnName(faultOf(error), plan.body.headings));
    }));
  if (records.map && crsOfFile && !points) records.map = { ...records.map, projection: crs };
  if (given.grid !== undefined && points === undefined && opened.kind !== 'gridded')
    records.notices.push({
      code: 'grid-unused',
      message: 'The grid is not used: these are not point records.',
    });
  const { occurrences, used, notices: merging } = mergeRecords(records);
  const notices = [...records.notices, ...merging];
  if (occurrences.name.length === 0) {
    throw new InputError({
      code: 'no-occurrences',
      problem: ['No species is present in any site.', ...notices.map(({ message }) => message)].join(' '),
      remedy: 'Check that the file says which species occur where, and how it is read.',
    });
  }
  const { map, marks } = records;
  const doubts = plan
    ? [
        ...askAboutColumns(withLaterRows(plan, records.watch), given.confirmed),
        ...askAboutSites(plan, records, occurrences),
      ]
    : [];
  const questions = doubts.filter(({ topic }) => !given.confirmed?.includes(topic));
  return {
    options: {
      ...options,
      ...(points && { grid: points.size?.grid }),
      ...(map && opened.kind !== 'gridded' && { degrees: points?.isDegrees ?? map.isDegrees }),
    },
    sites: records.sites.names.map((_, site) => records.siteAt(site)),
    names: records.species.names,
    occurrences,
    ...(records.targets.length > 0 && { targets: records.targets }),
    ...(map && { map }),
    recordCount: used,
    siteSource: describeSiteSource(opened, placing),
    marks,
    questions,
    ...(opened.kind === 'gridded' && { gridding: griddingOf(opened.gridded) }),
    notices: [...questions.map(noticeOfQuestion), ...notices],
  };
}

/** Reads what occurs where. The `tips` of the network, and any other names for them, only guide the guesses. */
export async function readOccurrences(
  files: readonly SourceFile[],
  tips: readonly string[],
  given: OccurrenceOptions = {},
  placing?: Placing,
): Promise<WrittenOccurrences> {
  return readOpened(await openOccurrences(files, tips, given), given, placing);
}
