import { findCoordinateSystem } from '../../../src-core/base/geography/coordinate-system';
import { withOtherNames, type Renaming } from '../../../src-core/input/names/renaming';
import { SiteMaps } from '../../../src-core/input/project/site-maps';
import { openOccurrences } from '../../../src-core/input/sites/open-occurrences';
import { previewOccurrences } from '../../../src-core/input/sites/preview-occurrences';
import { holdsRanges } from '../../../src-core/input/sites/recognise-maps';
import { readCell } from '../../../src-core/input/species/cells';
import type { OccurrenceOptions } from '../../../src-core/model/site-options';
import {
  withCarried,
  type OccurrenceSettings,
  type SiteEdit,
  type SiteSettings,
} from '../../../src-core/model/site-settings';
import type { Study } from '../../../src-core/model/study';
import type { Flags } from '../flags/flags';
import { namesIn, requireSites } from '../names';
import { inFile, type OpenFile } from './open-file';
import {
  attach,
  attachLayers,
  checkReadingFlags,
  gridLayers,
  gridRanges,
  type GivenLayers,
} from './site-maps';
import { readingOptions } from './site-reading';
import { keptAndExcluded } from './species-rows';

function withEditFlags(saved: readonly SiteEdit[] = [], flags: Flags, sites: readonly string[]): SiteEdit[] {
  const edits = new Map(saved.map((edit) => [edit.name, edit]));
  const set = (names: readonly string[], value: Omit<SiteEdit, 'name'>): string[] => {
    const found = requireSites(names, sites).map((site) => sites[site]);
    for (const name of found) edits.set(name, { ...edits.get(name), ...value, name });
    return found;
  };
  const kept = new Set(set(namesIn(flags.keepSites ?? [], sites), { status: 'keep' }));
  const both = set(namesIn(flags.excludeSites ?? [], sites), { status: 'exclude' }).find((name) =>
    kept.has(name),
  );
  if (both !== undefined) throw keptAndExcluded(both);
  for (const [name, text] of flags.setSiteCost ?? []) set([name], { cost: readCell('cost', text) });
  return [...edits.values()];
}

/** The shapes, which are themselves the sites if `needsSites`: the occurrences have none, and no flag makes cells. */
async function shapesOf(
  file: OpenFile,
  saved: SiteSettings['shapes'],
  flags: Flags,
  needsSites: () => Promise<boolean>,
): Promise<SiteSettings['shapes']> {
  const makesSites = (flags.grid ?? flags.group ?? flags.mergeCells) !== undefined;
  let shapes = saved?.options?.areSites && makesSites ? undefined : saved;
  if (flags.siteShapes !== undefined) {
    const areSites = !makesSites && (await needsSites());
    shapes = {
      ...(await attach(file, '--site-shapes', flags.siteShapes)),
      ...(areSites && { options: { areSites } }),
    };
  }
  return shapes && flags.shapeId !== undefined
    ? { ...shapes, options: { ...shapes.options, id: flags.shapeId } }
    : shapes;
}

/** What occurs where, with the shapes and the coordinate system that it is read by. */
async function occurrenceSettings(
  file: OpenFile,
  given: SiteSettings['occurrences'],
  saved: SiteSettings | undefined,
  flags: Flags,
  { renaming, layers }: { renaming: Renaming; layers: GivenLayers },
): Promise<OccurrenceSettings> {
  const { pipeline } = file;
  const files = pipeline.filesOf(given.id);
  const tips = withOtherNames(renaming.tips, renaming.matching);
  const areRanges = await inFile('the sites', () => holdsRanges(files, tips));
  checkReadingFlags(flags, files, areRanges);
  const hasRangeTarget = (flags.rangeTarget ?? saved?.rangeTarget) !== undefined;
  const options: OccurrenceOptions = await inFile('the sites', async () =>
    areRanges
      ? { presence: flags.presence }
      : readingOptions(flags, given.options, (some) => previewOccurrences(files, tips, some), hasRangeTarget),
  );
  let shapes = await shapesOf(file, saved?.shapes, flags, async () => {
    if (areRanges || options.grid !== undefined) return areRanges;
    const opened = await inFile('the sites', () => openOccurrences(files, tips, options));
    return (
      opened.kind === 'table' && opened.plan.layout === 'points' && opened.plan.columns.site === undefined
    );
  });
  let crs = flags.sites === undefined ? saved?.crs : undefined;
  if (flags.siteCrs !== undefined) {
    // A slip is refused now, and not only once GeoJSON is written.
    await findCoordinateSystem(flags.siteCrs);
    if (shapes && !shapes.options?.areSites)
      shapes = { ...shapes, options: { id: shapes.options?.id, crs: flags.siteCrs } };
    else crs = flags.siteCrs;
  }
  const siteFiles = await pipeline.siteFiles();
  await inFile('the shapes', () => siteFiles.ownPolygons(shapes));
  const request = { ranges: given, shapes, studyArea: layers['study-area'] };
  const occurrences = areRanges
    ? await gridRanges(file, new SiteMaps(pipeline, renaming), flags, request)
    : given;
  return { occurrences: { ...occurrences, options }, shapes, crs };
}

/** The study with the flags for sites laid over it. Each file is read here, so that a fault can name it. */
export async function withSiteFlags(
  file: OpenFile,
  study: Study,
  flags: Flags,
  renaming: Renaming,
): Promise<Study> {
  const { sites: saved } = study;
  const given =
    flags.sites === undefined ? saved?.occurrences : await attach(file, '--sites', ...flags.sites);
  if (given === undefined) return study;
  const files = await file.pipeline.siteFiles();
  const maps = new SiteMaps(file.pipeline, renaming);
  const { layers, reserveList } = await attachLayers(file, flags);
  const read = await occurrenceSettings(file, given, saved, flags, { renaming, layers });
  const written = await inFile('the sites', () => files.occurrences(read, renaming));
  const { rangeTarget = saved?.rangeTarget, security = saved?.security } = flags;
  let sites: SiteSettings = {
    ...saved,
    ...read,
    table: flags.siteTable === undefined ? saved?.table : await attach(file, '--site-table', flags.siteTable),
    reserves: flags.reserves === undefined ? saved?.reserves : reserveList,
    rangeTarget,
    security,
  };
  const mayBeOthers = (flags.sites ?? flags.grid ?? flags.siteShapes) !== undefined;
  const carried =
    saved && mayBeOthers
      ? await inFile('the shapes', () => maps.carry(saved, sites, study.siteSelection))
      : undefined;
  if (carried) sites = withCarried(sites, carried);
  const { table, shapes, reserves } = sites;
  if (flags.siteTable !== undefined)
    await inFile('the table of sites', () =>
      files.data({ ...read, shapes: shapes?.options?.areSites ? shapes : undefined, table }, renaming),
    );
  if (shapes) await inFile('the shapes', () => files.data({ ...read, table }, renaming));
  if (reserves) await inFile('the reserves', () => files.data({ ...read, table, reserves }, renaming));
  const names = written.sites.map(({ name }) => name);
  return {
    ...study,
    ...(carried && { siteSelection: carried.selection }),
    sites: {
      ...sites,
      layers: await gridLayers(file, maps, layers, sites),
      edits: withEditFlags(sites.edits, flags, names),
    },
  };
}
