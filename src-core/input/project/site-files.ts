import type { Notice } from '../../base/notice';
import { LAYER_KINDS } from '../../model/gridding-options';
import { describeSitesRead } from '../../model/reading-assumptions';
import { withSiteEdits, type OccurrenceSettings, type SiteSettings } from '../../model/site-settings';
import type { Site } from '../../model/sites';
import type { Source } from '../../model/study';
import { describeResolution } from '../names/describe-resolution';
import { withOtherNames, type Renaming } from '../names/renaming';
import { matchWritten } from '../names/resolve-names';
import { layerOnSites, type LayerOnSites } from '../sites/gridding/apply-layers';
import { readGriddedLayer } from '../sites/gridding/gridded-file';
import { describeStrangers, joinSites, type JoinedSites } from '../sites/join-sites';
import { readOccurrences, type WrittenOccurrences } from '../sites/read-occurrences';
import { readReserves, type Reserves } from '../sites/read-reserves';
import { readShapes, type Shapes } from '../sites/read-shapes';
import { readSiteTable, type SiteTable } from '../sites/read-site-table';
import type { PlacedSites } from '../sites/records/geometry';
import { naming } from '../sites/records/tally';
import { combineSiteData, type SiteData } from '../sites/site-data';
import { withLayers } from '../sites/with-layers';
import { Memo } from './memo';

const namesOf = ({ sites }: WrittenOccurrences): string[] => sites.map(({ name }) => name);

/** Reads the files of sites, each only when it or its options have changed. */
export class SiteFiles {
  private readonly lastOccurrences = new Memo<Promise<WrittenOccurrences>>();
  private readonly lastTable = new Memo<Promise<SiteTable | undefined>>();
  private readonly lastShapes = new Memo<Promise<Shapes | undefined>>();
  private readonly lastReserves = new Memo<Promise<Reserves | undefined>>();
  private readonly lastPolygons = new Memo<Promise<Shapes>>();
  private readonly lastLayered = new Memo<Promise<WrittenOccurrences>>();
  private readonly lastData = new Memo<SiteData>();

  constructor(private readonly filesOf: (id: string) => Source) {}

  /** The shapes, if they are themselves the sites. */
  async ownPolygons(shapes: SiteSettings['shapes']): Promise<Shapes | undefined> {
    if (!shapes?.options?.areSites) return undefined;
    return this.lastPolygons.get([JSON.stringify(shapes)], () =>
      readShapes(this.filesOf(shapes.id), [], shapes.options),
    );
  }

  async occurrences(
    { occurrences: { id, options }, shapes, crs }: OccurrenceSettings,
    renaming: Renaming,
  ): Promise<WrittenOccurrences> {
    const polygons = await this.ownPolygons(shapes);
    // The names matter only while there is something to guess.
    const guide = options?.layout && options.columns ? undefined : renaming;
    return this.lastOccurrences.get([id, JSON.stringify(options), guide, crs, polygons], () =>
      readOccurrences(this.filesOf(id), withOtherNames(renaming.tips, renaming.matching), options, {
        crs,
        polygons,
      }),
    );
  }

  async data(settings: SiteSettings, renaming: Renaming): Promise<SiteData> {
    const { crs } = settings;
    const written = await this.occurrences(settings, renaming);
    const table = await this.lastTable.get(
      [written, JSON.stringify(settings.table)],
      async () =>
        settings.table &&
        readSiteTable(this.filesOf(settings.table.id), namesOf(written), settings.table.options),
    );
    const shapes =
      (await this.ownPolygons(settings.shapes)) ??
      (await this.lastShapes.get(
        [written, JSON.stringify(settings.shapes)],
        async () =>
          settings.shapes &&
          readShapes(this.filesOf(settings.shapes.id), namesOf(written), settings.shapes.options),
      ));
    const occurrences = await this.lastLayered.get(
      [written, table, shapes, JSON.stringify(settings.layers)],
      () => this.layered({ occurrences: written, table, shapes, crs }, settings.layers),
    );
    const reserves = await this.lastReserves.get(
      [occurrences, JSON.stringify(settings.reserves)],
      async () => settings.reserves && readReserves(this.filesOf(settings.reserves.id), namesOf(occurrences)),
    );
    const data = { occurrences, table, shapes, reserves, crs };
    return this.lastData.get(Object.values(data), () => data);
  }

  /** The sites as they are before any layer, if they have places. */
  async placedSites(
    settings: SiteSettings,
    renaming: Renaming,
  ): Promise<(PlacedSites & { sites: readonly Site[] }) | undefined> {
    const data = await this.data({ ...settings, layers: undefined }, renaming);
    const { sites, map } = combineSiteData(data);
    return map && { names: namesOf(data.occurrences), map, sites };
  }

  private async layered(data: SiteData, layers: SiteSettings['layers']): Promise<WrittenOccurrences> {
    if (layers === undefined) return data.occurrences;
    const { map = { geometry: [], isDegrees: false } } = combineSiteData(data);
    const sites = { names: namesOf(data.occurrences), map };
    const found: LayerOnSites[] = [];
    for (const kind of LAYER_KINDS) {
      const layer = layers[kind];
      if (layer)
        found.push(await layerOnSites(kind, layer.name, readGriddedLayer(this.filesOf(layer.id)[0]), sites));
    }
    return withLayers(data.occurrences, found);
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
  withEdits(joined: JoinedSites, { edits, carried }: SiteSettings): JoinedSites {
    return {
      ...joined,
      sites: { ...joined.sites, sites: withSiteEdits(joined.sites.sites, edits) },
      notices: [
        ...joined.notices.filter(({ code }) => !edits?.length || code !== 'sites-without-cost'),
        ...(carried ? [{ code: 'marks-carried', message: carried }] : []),
      ],
    };
  }
}
