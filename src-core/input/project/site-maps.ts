import { InputError } from '../../base/input-error';
import type { Attachment } from '../../model/attachment';
import type { GriddingOptions, LayerKind, LayerOptions } from '../../model/gridding-options';
import { withSiteEdits, type CarriedMarks, type SiteSettings } from '../../model/site-settings';
import { withOtherNames, type Renaming } from '../names/renaming';
import { areSameSites, carryMarks } from '../sites/carry-marks';
import { boundsOfLayer, gridLayer } from '../sites/gridding/grid-layer';
import { gridOccurrences } from '../sites/gridding/grid-occurrences';
import type { GriddedLayer, GriddedOccurrences } from '../sites/gridding/gridded-file';
import type { GriddingWatch } from '../sites/gridding/gridding-request';
import type { PlacedSites } from '../sites/records/geometry';
import type { Pipeline } from './pipeline';
import { SiteFiles } from './site-files';

/** The files of a raster or of polygons as the user gave them. No study names these: it keeps what is made of them. */
export interface MapFiles<Options> extends Attachment {
  readonly options?: Options;
}

export interface RangesRequest {
  readonly ranges: MapFiles<GriddingOptions>;
  /** The user's polygons, if they are the sites. */
  readonly shapes?: SiteSettings['shapes'];
  readonly studyArea?: MapFiles<LayerOptions>;
}

/** Brings rasters and polygons to the sites of a study, for the window's jobs and the command line alike. */
export class SiteMaps {
  constructor(
    private readonly pipeline: Pipeline,
    private readonly renaming: Renaming,
    private readonly watch?: GriddingWatch,
  ) {}

  async gridRanges({ ranges, shapes, studyArea }: RangesRequest): Promise<GriddedOccurrences> {
    const { pipeline, renaming, watch } = this;
    return gridOccurrences(pipeline.filesOf(ranges.id), {
      tips: withOtherNames(renaming.tips, renaming.matching),
      options: ranges.options ?? {},
      sites: await (await pipeline.siteFiles()).ownPolygons(shapes),
      bounds: studyArea && (await boundsOfLayer(pipeline.filesOf(studyArea.id), studyArea.options)),
      watch,
    });
  }

  /** The sites that a layer can be laid over. Throws an `InputError` if they have no places. */
  async sitesUnderLayers(settings: SiteSettings): Promise<PlacedSites> {
    const placed = await (await this.pipeline.siteFiles()).placedSites(settings, this.renaming);
    if (placed !== undefined) return placed;
    throw new InputError({
      code: 'sites-without-places',
      problem: 'A raster or polygons can only be laid over sites that have places, and these have none.',
      remedy: 'Add the shapes of the sites, or their coordinates in a table of sites.',
    });
  }

  gridLayer(
    kind: LayerKind,
    { id, options = {} }: MapFiles<LayerOptions>,
    sites: PlacedSites,
  ): Promise<GriddedLayer> {
    return gridLayer(this.pipeline.filesOf(id), { kind, options, sites, watch: this.watch });
  }

  /**
   * What was typed of the earlier sites or said in their table or list of reserves, moved to the later ones. Gives nothing if there is
   * nothing to move, if names still mean the same ground, or if the sites have no outlines to go by.
   */
  async carry(
    before: SiteSettings,
    after: SiteSettings,
    selection: readonly string[] = [],
  ): Promise<CarriedMarks | undefined> {
    const { pipeline, renaming } = this;
    const replaced = (['table', 'reserves'] as const).filter(
      (part) => before[part] && before[part].id === after[part]?.id,
    );
    if (replaced.length === 0 && !before.edits?.length && selection.length === 0) return undefined;
    const kept = <Part extends 'table' | 'reserves'>(part: Part): SiteSettings[Part] =>
      replaced.includes(part) ? before[part] : undefined;
    const earlier = await new SiteFiles(pipeline.filesOf).placedSites(
      { ...before, table: kept('table'), reserves: kept('reserves') },
      renaming,
    );
    const later = await (
      await pipeline.siteFiles()
    ).placedSites({ ...after, table: undefined, reserves: undefined }, renaming);
    const isMade = ({ map }: PlacedSites, { shapes }: SiteSettings): boolean =>
      map.grid !== undefined || shapes?.options?.areSites === true;
    if (!earlier?.map.geometry.some((place) => place?.outline)) return undefined;
    if (!later || !isMade(later, after) || areSameSites(earlier, later)) return undefined;
    const said = replaced.length > 0 ? withSiteEdits(earlier.sites, before.edits) : (before.edits ?? []);
    const marks = said.filter(({ cost, status }) => (cost ?? status) !== undefined);
    return { ...(await carryMarks(earlier, later, marks, selection)), replaced };
  }
}
