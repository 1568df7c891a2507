import { z } from 'zod';

import type { SiteReplacements } from '../../analyse/sites/site-replacements';
import type { SiteScores } from '../../analyse/sites/site-scores';
import { withOtherNames } from '../../input/names/renaming';
import { resolveNames, type Resolution } from '../../input/names/resolve-names';
import type { JoinedSites } from '../../input/sites/join-sites';
import type { OccurrencePreview } from '../../input/sites/preview-occurrences';
import type { WrittenOccurrences } from '../../input/sites/read-occurrences';
import type { Shapes } from '../../input/sites/read-shapes';
import type { SiteTable } from '../../input/sites/read-site-table';
import type { Notice } from '../../base/notice';
import { isSiteModel, type SiteModel } from '../../model/site-model';
import {
  occurrenceOptionsSchema,
  shapeOptionsSchema,
  siteTableOptionsSchema,
} from '../../model/site-options';
import type { SiteSettings } from '../../model/site-settings';
import { solverOf } from '../../solve/solvers';
import { badMessage } from './bad-message';
import {
  modelSpec,
  budget,
  SITE_SETTINGS,
  solution,
  networkSpec,
  type PackedModelSpec,
  type NetworkSpec,
} from './inputs';
import type { Gives, Grows, Handlers } from './jobs';
import type { StudyCache } from './study-cache';

// The code of sites loads when first asked for, so that a study of species never waits for it.

const ofFiles = networkSpec.extend({ files: z.string() });
/** These need the sites, whether or not they are what is chosen. */
const withSites = modelSpec.extend({ sites: SITE_SETTINGS });

export const SITE_INPUTS = {
  previewOccurrences: ofFiles.extend({ options: occurrenceOptionsSchema.optional() }),
  previewSiteTable: ofFiles.extend({ sites: SITE_SETTINGS, options: siteTableOptionsSchema.optional() }),
  previewShapes: ofFiles.extend({ sites: SITE_SETTINGS, options: shapeOptionsSchema.optional() }),
  sites: networkSpec.extend({ sites: SITE_SETTINGS }),
  siteScores: withSites,
  siteNotices: withSites,
  leastCover: withSites.extend({ kind: z.enum(['count', 'money']) }),
  siteReplacements: withSites.extend({ budget, solution }),
};

export interface OccurrencesShown extends Omit<OccurrencePreview, 'read'> {
  /** Without the records themselves. */
  readonly read?: Omit<WrittenOccurrences, 'occurrences'> & { readonly richness: Int32Array };
  readonly resolution?: Resolution;
}

/** `joining` says how its sites fit those of the occurrences. */
type WithJoining<Read> = Read & { readonly joining: readonly Notice[] };

export interface SiteResults {
  previewOccurrences: Gives<OccurrencesShown>;
  previewSiteTable: Gives<WithJoining<SiteTable>>;
  previewShapes: Gives<WithJoining<Shapes>>;
  /** With typed costs and statuses, and the geometry. */
  sites: Gives<JoinedSites>;
  siteScores: Gives<SiteScores>;
  /** On the species' data, as sites use them. */
  siteNotices: Gives<readonly Notice[]>;
  /** The cheapest set found that has every site to keep and covers every species to keep. */
  leastCover: Gives<readonly number[]>;
  siteReplacements: Grows<SiteReplacements>;
}

async function siteModel(input: PackedModelSpec, cache: StudyCache, toSolve: boolean): Promise<SiteModel> {
  const model = await cache.model(input, { toSolve });
  if (isSiteModel(model)) return model;
  throw badMessage('no sites');
}

/** Reads one more file beside the occurrences, and says how it fits them. */
async function tryWith(
  input: NetworkSpec & { sites: SiteSettings },
  added: Partial<SiteSettings>,
  cache: StudyCache,
): Promise<WithJoining<{ table?: SiteTable; shapes?: Shapes }>> {
  const settings = { occurrences: input.sites.occurrences, ...added };
  const data = await (await cache.siteFiles()).data(settings, await cache.renaming(input));
  const { combineSiteData } = await import('../../input/sites/site-data');
  return { ...data, joining: combineSiteData(data).notices };
}

export const SITES: Handlers<keyof SiteResults> = {
  async previewOccurrences(input, { cache, source }) {
    const { previewOccurrences } = await import('../../input/sites/preview-occurrences');
    const { tips, matching } = await cache.renaming(input);
    const { read, ...preview } = await previewOccurrences(
      source(input.files),
      withOtherNames(tips, matching),
      input.options,
    );
    if (read === undefined) return preview;
    const { options, sites, names, map, recordCount, suggestedGrid, notices } = read;
    const { start } = read.occurrences;
    const richness = start.subarray(1).map((end, site) => end - start[site]);
    return {
      ...preview,
      read: { options, sites, names, map, recordCount, suggestedGrid, notices, richness },
      resolution: resolveNames(names, tips, matching, { mayShare: true }),
    };
  },

  async previewSiteTable({ files, options, ...input }, { cache }) {
    const { table, joining } = await tryWith(input, { table: { id: files, name: '', options } }, cache);
    return { ...(table as SiteTable), joining };
  },

  async previewShapes({ files, options, ...input }, { cache }) {
    const { shapes, joining } = await tryWith(input, { shapes: { id: files, name: '', options } }, cache);
    return { ...(shapes as Shapes), joining };
  },

  sites: (input, { cache }) => cache.sites(input),

  async siteScores(input, { cache }) {
    const { siteScores } = await import('../../analyse/sites/site-scores');
    return siteScores(await siteModel(input, cache, false));
  },

  siteNotices: async (input, { cache }) => (await siteModel(input, cache, false)).notices,

  async leastCover(input, { cache }) {
    const model = await siteModel(input, cache, true);
    return solverOf(model).range(model, input.kind).least;
  },

  async siteReplacements(input, { cache, shouldStop, progress }) {
    const { findSiteReplacements } = await import('../../analyse/sites/site-replacements');
    const model = await siteModel(input, cache, true);
    return findSiteReplacements(model, input.budget, input.solution, { shouldStop, onProgress: progress });
  },
};
