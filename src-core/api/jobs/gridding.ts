import { z } from 'zod';
import { Stopped } from '../../base/clock';
import type { Notice } from '../../base/notice';
import type { SiteMaps } from '../../input/project/site-maps';
import { attachmentSchema, SHAPE_FILES } from '../../input/project/study-schema';
import type { GriddedLayer } from '../../input/sites/gridding/gridded-file';
import type { GriddingProgress, GriddingWatch } from '../../input/sites/gridding/gridding-request';
import type { SiteMap } from '../../input/sites/records/geometry';
import { griddingOptionsSchema, LAYER_KINDS, layerOptionsSchema } from '../../model/gridding-options';
import { defineJob, type JobContext } from './define-job';
import { names, networkSpec, SITE_SETTINGS, type NetworkSpec } from './inputs';
import type { StudyCache } from './study-cache';

// The jobs that bring rasters and polygons to the sites. Their readers load when first asked for.

const layerFiles = attachmentSchema.extend({ options: layerOptionsSchema.optional() });

export interface LayerPreview extends Pick<GriddedLayer, 'summary' | 'properties' | 'proposed'> {
  /** The text for the study to keep, unless the files were such a text already. */
  readonly gridded?: string;
  readonly map: SiteMap;
  /** The cost of each site, or whether the layer covers it. */
  readonly values: readonly number[];
  /** The first says what the layer does to the sites. */
  readonly notices: readonly Notice[];
}

async function siteMaps(input: NetworkSpec, cache: StudyCache, watch?: GriddingWatch): Promise<SiteMaps> {
  const { SiteMaps } = await import('../../input/project/site-maps');
  return new SiteMaps(cache, await cache.renaming(input), watch);
}

const unlessStopped = <Value>(work: Promise<Value>): Promise<Value | undefined> =>
  work.catch((error: unknown) => (error instanceof Stopped ? undefined : Promise.reject(error)));

export const GRIDDING_JOBS = {
  /** Gives the text for the study to keep in place of the files, or nothing if stopped. */
  gridRanges: defineJob(
    networkSpec.extend({
      ranges: attachmentSchema.extend({ options: griddingOptionsSchema.optional() }),
      shapes: SHAPE_FILES.optional(),
      studyArea: layerFiles.optional(),
    }),
    async (input, { cache, watch }: JobContext<GriddingProgress>): Promise<string | undefined> => {
      const { writeGriddedOccurrences } = await import('../../input/sites/gridding/gridded-file');
      const gridded = await unlessStopped((await siteMaps(input, cache, watch)).gridRanges(input));
      return gridded && writeGriddedOccurrences(gridded);
    },
  ),

  /** Takes a layer as the user gave it, or as a study keeps it. Gives nothing if stopped. */
  previewLayer: defineJob(
    networkSpec.extend({ sites: SITE_SETTINGS, kind: z.enum(LAYER_KINDS), layer: layerFiles }),
    async (
      input,
      { cache, source, watch }: JobContext<GriddingProgress>,
    ): Promise<LayerPreview | undefined> => {
      const { isGriddedLayer, readGriddedLayer, writeGriddedLayer } =
        await import('../../input/sites/gridding/gridded-file');
      const { layerOnSites } = await import('../../input/sites/gridding/apply-layers');
      const maps = await siteMaps(input, cache, watch);
      const sites = await maps.sitesUnderLayers(input.sites);
      const [file] = source(input.layer.id);
      const isKept = isGriddedLayer(file);
      const layer = isKept
        ? readGriddedLayer(file)
        : await unlessStopped(maps.gridLayer(input.kind, input.layer, sites));
      if (layer === undefined) return undefined;
      const { summary, properties, proposed } = layer;
      const { values, notices } = await layerOnSites(input.kind, input.layer.name, layer, sites);
      return {
        gridded: isKept ? undefined : writeGriddedLayer(layer),
        summary,
        properties,
        proposed,
        map: sites.map,
        values,
        notices,
      };
    },
  ),

  carryMarks: defineJob(
    networkSpec.extend({ before: SITE_SETTINGS, after: SITE_SETTINGS, selection: names.optional() }),
    async (input, { cache }) =>
      (await siteMaps(input, cache)).carry(input.before, input.after, input.selection),
  ),
};
