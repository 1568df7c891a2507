import { basename } from 'node:path';
import { findCoordinateSystem } from '../../../src-core/base/geography/coordinate-system';
import { withOtherNames, type Renaming } from '../../../src-core/input/names/renaming';
import { previewOccurrences } from '../../../src-core/input/sites/preview-occurrences';
import { readCell } from '../../../src-core/input/species/cells';
import type { Attachment } from '../../../src-core/model/attachment';
import type { SiteEdit, SiteSettings } from '../../../src-core/model/site-settings';
import type { Study } from '../../../src-core/model/study';
import { readFiles } from '../../files/read-files';
import type { Flags } from '../flags/flags';
import { namesIn, requireSites } from '../names';
import { inFile, type OpenFile } from './open-file';
import { readingOptions } from './site-reading';
import { keptAndExcluded } from './species-rows';

/** Attaches a file, with the rest of a shapefile or of a Marxan project. */
async function attach(file: OpenFile, flag: string, path: string): Promise<Attachment> {
  return file.attach(flag, basename(path), await readFiles([path]));
}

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

/** The study's sites with the flags laid over them. Each file is read here, so that a fault can name it. */
export async function siteSettings(
  file: OpenFile,
  { sites: saved }: Study,
  flags: Flags,
  renaming: Renaming,
): Promise<SiteSettings | undefined> {
  const { pipeline } = file;
  const given: SiteSettings['occurrences'] | undefined =
    flags.sites === undefined ? saved?.occurrences : await attach(file, '--sites', flags.sites);
  if (given === undefined) return undefined;
  const files = await pipeline.siteFiles();
  const tips = withOtherNames(renaming.tips, renaming.matching);
  const { occurrences, written } = await inFile('the sites', async () => {
    const options = await readingOptions(flags, given.options, (some) =>
      previewOccurrences(pipeline.filesOf(given.id), tips, some),
    );
    return {
      occurrences: { ...given, options },
      written: await files.occurrences({ ...given, options }, renaming),
    };
  });
  const table =
    flags.siteTable === undefined ? saved?.table : await attach(file, '--site-table', flags.siteTable);
  if (flags.siteTable !== undefined)
    await inFile('the table of sites', () => files.data({ occurrences, table }, renaming));
  let shapes: SiteSettings['shapes'] =
    flags.siteShapes === undefined ? saved?.shapes : await attach(file, '--site-shapes', flags.siteShapes);
  if (shapes && flags.shapeId !== undefined)
    shapes = { ...shapes, options: { ...shapes.options, id: flags.shapeId } };
  let crs = flags.sites === undefined ? saved?.crs : undefined;
  if (flags.siteCrs !== undefined) {
    // A slip is refused now, and not only once GeoJSON is written.
    await findCoordinateSystem(flags.siteCrs);
    if (shapes) shapes = { ...shapes, options: { id: shapes.options?.id, crs: flags.siteCrs } };
    else crs = flags.siteCrs;
  }
  if (shapes) await inFile('the shapes', () => files.data({ occurrences, table, shapes }, renaming));
  const reserves =
    flags.reserves === undefined ? saved?.reserves : await attach(file, '--reserves', flags.reserves);
  if (reserves)
    await inFile('the reserves', () => files.data({ occurrences, table, shapes, reserves }, renaming));
  const { rangeTarget = saved?.rangeTarget, security = saved?.security } = flags;
  const names = written.sites.map(({ name }) => name);
  return {
    ...saved,
    occurrences,
    table,
    shapes,
    crs,
    reserves,
    rangeTarget,
    security,
    edits: withEditFlags(saved?.edits, flags, names),
  };
}
