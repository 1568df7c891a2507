import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import type { OccurrenceOptions } from '../../model/site-options';
import type { Site } from '../../model/sites';
import type { SourceFile } from '../../model/study';
import { readMarxan } from './layouts/marxan';
import { readNexusSets } from './layouts/nexus-sets';
import { readPlan } from './layouts/read-plan';
import { openOccurrences, type Opened } from './open-occurrences';
import type { SiteMap } from './records/geometry';
import { statedColumns } from './records/options';
import { mergeRecords, Records, type NamedOccurrences } from './records/records';

/** What occurs where, by the names in the file. It is plain data, and `joinSites` fits it to a network. */
export interface WrittenOccurrences {
  /** With nothing left to guess: store these with the files. */
  readonly options: OccurrenceOptions;
  readonly sites: readonly Site[];
  readonly names: readonly string[];
  readonly occurrences: NamedOccurrences;
  readonly map?: SiteMap;
  /** The records of presence that were used, repeats included. */
  readonly recordCount: number;
  /** For gridded records. */
  readonly suggestedGrid?: number;
  readonly notices: readonly Notice[];
}

export function optionsOf(opened: Opened, given: OccurrenceOptions): OccurrenceOptions {
  const presence = given.presence ?? 'any';
  if (opened.kind !== 'table') return { layout: opened.kind, presence };
  const { body, layout, columns, ignored, separator } = opened.plan;
  return {
    layout,
    sheet: opened.sheet,
    headerRow: body.headerRow,
    columns: statedColumns(columns),
    ...(layout.endsWith('-in-rows') && { ignored: [...ignored] }),
    ...(separator !== undefined && { separator }),
    ...(layout === 'points' && columns.site !== undefined && { group: columns.site }),
    ...(layout === 'points' && given.grid !== undefined && { grid: given.grid }),
    presence,
  };
}

export async function readOpened(opened: Opened, given: OccurrenceOptions): Promise<WrittenOccurrences> {
  if (given.grid !== undefined && given.group !== undefined) {
    const problem = 'Records cannot be both gridded and grouped by a column.';
    throw new InputError({ code: 'grid-and-group', problem, remedy: 'Choose one of the two.' });
  }
  const records = new Records(given.presence ?? 'any');
  if (opened.kind === 'marxan') await readMarxan(opened.files, records, given.degrees);
  else records.notices.push(...opened.notices);
  if (opened.kind === 'nexus-sets') readNexusSets(opened.text, records);
  const gridded = opened.kind === 'table' ? await readPlan(opened.plan, records, given) : undefined;
  if (given.grid !== undefined && gridded === undefined)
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
  const { map } = records;
  return {
    options: {
      ...optionsOf(opened, given),
      ...(gridded && { grid: gridded.grid }),
      ...(map && { degrees: map.isDegrees }),
    },
    sites: records.sites.names.map((_, site) => records.siteAt(site)),
    names: records.species.names,
    occurrences,
    ...(map && { map }),
    recordCount: used,
    ...(gridded && { suggestedGrid: gridded.suggested }),
    notices,
  };
}

/** Reads what occurs where. The `tips` of the network, and any other names for them, only guide the guesses. */
export async function readOccurrences(
  files: readonly SourceFile[],
  tips: readonly string[],
  given: OccurrenceOptions = {},
): Promise<WrittenOccurrences> {
  return readOpened(await openOccurrences(files, tips, given), given);
}
