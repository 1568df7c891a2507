import { z } from 'zod';
import { siteRanks } from '../../analyse/sites/site-ranks';
import { siteScores } from '../../analyse/sites/site-scores';
import type { Notice } from '../../base/notice';
import { withOtherNames } from '../../input/names/renaming';
import { resolveNames, type Resolution } from '../../input/names/resolve-names';
import { SHAPE_FILES } from '../../input/project/study-schema';
import type { OccurrencePreview } from '../../input/sites/preview-occurrences';
import type { WrittenOccurrences } from '../../input/sites/read-occurrences';
import type { Shapes } from '../../input/sites/read-shapes';
import type { SiteTable } from '../../input/sites/read-site-table';
import { isSiteModel, type SiteModel } from '../../model/site-model';
import {
  occurrenceOptionsSchema,
  shapeOptionsSchema,
  siteTableOptionsSchema,
} from '../../model/site-options';
import type { SiteSettings } from '../../model/site-settings';
import { badMessage } from './bad-message';
import { defineJob } from './define-job';
import {
  kind,
  modelSpec,
  networkSpec,
  SITE_SETTINGS,
  type NetworkSpec,
  type PackedModelSpec,
} from './inputs';
import type { StudyCache } from './study-cache';

// The readers of sites load when first asked for, so that a study of species never waits for them.

const ofFiles = networkSpec.extend({ files: z.string() });
/** These need the sites, whether or not they are what is chosen. */
const withSites = modelSpec.extend({ sites: SITE_SETTINGS });

export interface OccurrencesSummary extends Omit<OccurrencePreview, 'read'> {
  /** What was read, without the records themselves. */
  readonly read?: Omit<WrittenOccurrences, 'occurrences'> & { readonly richness: Int32Array };
  readonly resolution?: Resolution;
}

/** `joining` says how its sites fit those of the occurrences. */
type WithJoining<Read> = Read & { readonly joining: readonly Notice[] };

async function siteModel(input: PackedModelSpec, cache: StudyCache): Promise<SiteModel> {
  const model = await cache.model(input, { toSolve: false });
  if (isSiteModel(model)) return model;
  throw badMessage('no sites');
}

/** Reads one more file beside the occurrences, and says how it fits them. */
async function tryWith(
  input: NetworkSpec & { sites: SiteSettings },
  added: Partial<SiteSettings>,
  cache: StudyCache,
): Promise<WithJoining<{ table?: SiteTable; shapes?: Shapes }>> {
  const settings = { ...input.sites, ...added };
  const data = await (await cache.siteFiles()).data(settings, await cache.renaming(input));
  const { combineSiteData } = await import('../../input/sites/site-data');
  return { ...data, joining: combineSiteData(data).notices };
}

export const SITE_JOBS = {
  previewOccurrences: defineJob(
    ofFiles.extend({
      options: occurrenceOptionsSchema.optional(),
      crs: z.string().optional(),
      shapes: SHAPE_FILES.optional(),
    }),
    async (input, { cache, source }): Promise<OccurrencesSummary> => {
      const { previewOccurrences } = await import('../../input/sites/preview-occurrences');
      const { tips, matching } = await cache.renaming(input);
      const { read, ...preview } = await previewOccurrences(
        source(input.files),
        withOtherNames(tips, matching),
        input.options,
        { crs: input.crs, polygons: await (await cache.siteFiles()).ownPolygons(input.shapes) },
      );
      if (read === undefined) return preview;
      const { occurrences, ...summary } = read;
      const { start } = occurrences;
      const richness = start.subarray(1).map((end, site) => end - start[site]);
      return {
        ...preview,
        read: { ...summary, richness },
        resolution: resolveNames(read.names, tips, matching, { mayShare: true }),
      };
    },
  ),

  previewSiteTable: defineJob(
    ofFiles.extend({ sites: SITE_SETTINGS, options: siteTableOptionsSchema.optional() }),
    async ({ files, options, ...input }, { cache }) => {
      const { table, joining } = await tryWith(input, { table: { id: files, name: '', options } }, cache);
      return { ...(table as SiteTable), joining };
    },
  ),

  previewShapes: defineJob(
    ofFiles.extend({ sites: SITE_SETTINGS.optional(), options: shapeOptionsSchema.optional() }),
    async ({ files, options, sites, ...input }, { cache }) => {
      const added = { id: files, name: '', options };
      // Shapes that are themselves the sites need no occurrences to be read.
      const { shapes, joining } = sites
        ? await tryWith({ ...input, sites }, { shapes: added }, cache)
        : { shapes: await (await cache.siteFiles()).ownPolygons(added), joining: [] };
      return { ...(shapes as Shapes), joining };
    },
  ),

  /** The sites with their typed costs and statuses, and their geometry. */
  sites: defineJob(networkSpec.extend({ sites: SITE_SETTINGS }), (input, { cache }) => cache.sites(input)),

  siteScores: defineJob(withSites, async (input, { cache }) => siteScores(await siteModel(input, cache))),

  siteRanks: defineJob(withSites.extend({ kind }), async (input, { cache }) =>
    siteRanks(await siteModel(input, cache), input.kind),
  ),

  /** The notices on the species' data, as sites use them. */
  siteNotices: defineJob(withSites, async (input, { cache }) => (await siteModel(input, cache)).notices),
};
