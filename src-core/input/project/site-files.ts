import type { Notice } from '../../base/notice';
import { describeSitesRead } from '../../model/reading-assumptions';
import { withSiteEdits, type SiteSettings } from '../../model/site-settings';
import type { Source } from '../../model/study';
import { describeResolution } from '../names/describe-resolution';
import { withOtherNames, type Renaming } from '../names/renaming';
import { matchWritten } from '../names/resolve-names';
import { describeStrangers, joinSites, type JoinedSites } from '../sites/join-sites';
import { readOccurrences, type WrittenOccurrences } from '../sites/read-occurrences';
import { readReserves, type Reserves } from '../sites/read-reserves';
import { readShapes, type Shapes } from '../sites/read-shapes';
import { readSiteTable, type SiteTable } from '../sites/read-site-table';
import { naming } from '../sites/records/tally';
import type { SiteData } from '../sites/site-data';
import { Memo } from './memo';

/** Reads the files of sites, each only when it or its options have changed. */
export class SiteFiles {
  private readonly lastOccurrences = new Memo<Promise<WrittenOccurrences>>();
  private readonly lastTable = new Memo<Promise<SiteTable | undefined>>();
  private readonly lastShapes = new Memo<Promise<Shapes | undefined>>();
  private readonly lastReserves = new Memo<Promise<Reserves | undefined>>();
  private readonly lastData = new Memo<SiteData>();

  constructor(private readonly filesOf: (id: string) => Source) {}

  occurrences({ id, options }: SiteSettings['occurrences'], renaming: Renaming): Promise<WrittenOccurrences> {
    // The names matter only while there is something to guess.
    const guide = options?.layout && options.columns ? undefined : renaming;
    return this.lastOccurrences.get([id, JSON.stringify(options), guide], () =>
      readOccurrences(this.filesOf(id), withOtherNames(renaming.tips, renaming.matching), options),
    );
  }

  async data(settings: SiteSettings, renaming: Renaming): Promise<SiteData> {
    const occurrences = await this.occurrences(settings.occurrences, renaming);
    const names = (): string[] => occurrences.sites.map(({ name }) => name);
    const table = await this.lastTable.get(
      [occurrences, JSON.stringify(settings.table)],
      async () =>
        settings.table && readSiteTable(this.filesOf(settings.table.id), names(), settings.table.options),
    );
    const shapes = await this.lastShapes.get(
      [occurrences, JSON.stringify(settings.shapes)],
      async () =>
        settings.shapes && readShapes(this.filesOf(settings.shapes.id), names(), settings.shapes.options),
    );
    const reserves = await this.lastReserves.get(
      [occurrences, JSON.stringify(settings.reserves)],
      async () => settings.reserves && readReserves(this.filesOf(settings.reserves.id), names()),
    );
    const data = { occurrences, table, shapes, reserves, crs: settings.crs };
    return this.lastData.get(Object.values(data), () => data);
  }

  /** Names are matched to all tips, so that narrowing the scope never gives a name another meaning. */
  join(data: SiteData, { tips, matching }: Renaming, species: readonly string[]): JoinedSites {
    const found = matchWritten(data.occurrences.names, tips, matching, { mayShare: true });
    const placeOf = new Map(species.map((name, place) => [name, place]));
    const joined = joinSites(
      data,
      species,
      (name) => found.matches.get(name)?.tips.flatMap((tip) => placeOf.get(tips[tip]) ?? []) ?? [],
    );
    const outside = new Set(joined.unmatchedNames.filter((name) => found.matches.has(name)));
    const unmatchedNames = joined.unmatchedNames.filter((name) => !outside.has(name));
    const notices: Notice[] = [
      describeSitesRead(data.occurrences, found.matches.size),
      ...joined.notices.filter(({ code }) => code !== 'names-not-in-network'),
      ...describeStrangers(unmatchedNames),
      ...naming('names-out-of-scope', 'In the sites but left out of the study', 'name', [...outside]),
      ...describeResolution(found, tips).filter(({ code }) => code !== 'names-shared'),
    ];
    return { ...joined, unmatchedNames, notices };
  }

  /** Typed costs outdate the files' note on missing ones. */
  withEdits(joined: JoinedSites, { edits }: SiteSettings): JoinedSites {
    return {
      ...joined,
      sites: { ...joined.sites, sites: withSiteEdits(joined.sites.sites, edits) },
      notices: joined.notices.filter(({ code }) => !edits?.length || code !== 'sites-without-cost'),
    };
  }
}
