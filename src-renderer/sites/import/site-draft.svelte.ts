import type { NetworkSpec } from '../../../src-core/api/jobs/inputs';
import type { Attachment } from '../../../src-core/model/attachment';
import { LAYER_KINDS } from '../../../src-core/model/gridding-options';
import type { NameSettings } from '../../../src-core/model/name-settings';
import { USUAL_SHARE, type RangeTarget } from '../../../src-core/model/range-target';
import { resolveSites } from '../../../src-core/model/resolved-rows';
import {
  withCarried,
  withSiteEdits,
  type OccurrenceSettings,
  type SiteSettings,
} from '../../../src-core/model/site-settings';
import type { DataKind } from '../../import/import-types';
import { Job } from '../../state/job.svelte';
import type { Project } from '../../state/project.svelte';
import { countWithStatus, usualBudget } from '../../state/refit-budget';
import { lastByName } from '../site-lists';
import { originalOf } from './gridded-files';
import { LayerDraft } from './layer-draft.svelte';
import { RangesDraft } from './ranges-draft.svelte';

/** A text that changes whenever the sites may be others. */
function keyOfSites({ occurrences: { id, options }, shapes, crs }: OccurrenceSettings): string {
  const polygons = shapes?.options?.areSites && [shapes.id, shapes.options.id, shapes.options.crs];
  return JSON.stringify([id, options?.grid, options?.gridUnit, options?.group, crs, polygons || null]);
}

const unpacked = <Value>(text: string | undefined): Value | undefined =>
  text === undefined ? text : (JSON.parse(text) as Value);

/** The files of sites as the dialog has them, each with its preview. Nothing changes in the study before `apply`. */
export class SiteDraft {
  occurrences = $state.raw<SiteSettings['occurrences']>();
  /** The coordinate system of x and y in the occurrences and the table. */
  crs = $state<string>();
  names = $state.raw<NameSettings>();
  onlyListed = $state<boolean>();
  /** The answer to what secures a species, once the user has given one. */
  private givenRule = $state.raw<{ rangeTarget?: RangeTarget }>();
  private givenTable = $state.raw<SiteSettings['table']>();
  private givenShapes = $state.raw<SiteSettings['shapes']>();
  readonly ranges: RangesDraft;
  readonly layers: readonly LayerDraft[];
  readonly occurrencesJob: Job<'previewOccurrences'>;
  readonly tableJob: Job<'previewSiteTable'>;
  readonly shapesJob: Job<'previewShapes'>;
  /** Moves marks and costs to the same ground, if the sites are others than the study's. */
  readonly carryJob: Job<'carryMarks'>;

  /** The shapes, if they are themselves the sites. */
  readonly polygons = $derived(this.givenShapes?.options?.areSites ? this.givenShapes : undefined);
  // As text, settings stay the same while only names are matched.
  private readonly packedSites = $derived.by(() => {
    const read = this.occurrencesJob.latest?.read;
    const { occurrences, polygons: shapes, crs } = this;
    return read && JSON.stringify({ occurrences: { ...occurrences, options: read.options }, shapes, crs });
  });
  private readonly sites = $derived(unpacked<OccurrenceSettings>(this.packedSites));
  private readonly packedFiles = $derived.by(() => {
    const { sites, table, shapes, tableJob, shapesJob } = this;
    if (
      !sites ||
      this.carryJob.state === 'running' ||
      (table && !tableJob.output) ||
      (shapes && !shapesJob.output)
    )
      return undefined;
    return JSON.stringify({
      ...sites,
      table: table && { ...table, options: tableJob.output?.options },
      shapes: shapes && { ...shapes, options: shapesJob.output?.options },
    });
  });
  /** All but the layers, once it has been read well. */
  private readonly files = $derived(unpacked<SiteSettings>(this.packedFiles));
  private readonly areNew = $derived.by(() => {
    const before = this.project.study.sites;
    return before !== undefined && this.sites !== undefined && keyOfSites(before) !== keyOfSites(this.sites);
  });

  /** Call while a component is set up. */
  constructor(
    private readonly project: Project,
    kind: DataKind | undefined,
    file: Attachment | undefined,
  ) {
    const { sites, completion, onlyListed, siteSelection } = project.study;
    const added = (as: DataKind): Attachment | undefined => (as === kind ? file : undefined);
    this.occurrences = kind === 'ranges' ? undefined : (added('occurrences') ?? sites?.occurrences);
    this.givenTable = added('site-table') ?? sites?.table;
    this.givenShapes = added('shapes') ?? sites?.shapes;
    this.crs = kind === 'occurrences' || kind === 'ranges' ? undefined : sites?.crs;
    this.names = completion.names;
    this.onlyListed = onlyListed;
    this.givenRule = sites;

    const { networkSpec } = project;
    this.layers = LAYER_KINDS.map(
      (layer) =>
        new LayerDraft(
          layer,
          sites?.layers?.[layer],
          added(layer),
          () => this.files && { spec: { ...networkSpec, sites: this.files }, areNew: this.areNew },
        ),
    );
    const studyArea = this.layers.find((layer) => layer.kind === 'study-area');
    this.ranges = new RangesDraft(
      () => ({ ...networkSpec, shapes: this.polygons, studyArea: studyArea?.original }),
      (gridded) => (this.occurrences = { ...gridded, options: this.occurrences?.options }),
    );
    if (kind === 'ranges') this.ranges.given = file && { ...file, options: { mergeCells: 'fit' } };
    if (kind === 'site-polygons') this.shapes = file && { ...file, options: { areSites: true } };

    // A new choice of options is read while the last preview stays on show.
    const scope = (): boolean => true;
    this.occurrencesJob = new Job('previewOccurrences', {
      scope,
      input: () => {
        const { occurrences, polygons: shapes, crs } = this;
        if (occurrences === undefined || !this.ranges.isSettled) return undefined;
        const { id: files, options } = occurrences;
        return {
          ...networkSpec,
          completion: { ...completion, names: this.names },
          files,
          options,
          shapes,
          crs,
        };
      },
    });
    const beside = <Options>(
      file: { id: string; options?: Options } | undefined,
    ): (NetworkSpec & { sites: SiteSettings; files: string; options?: Options }) | undefined =>
      file && this.sites && { ...networkSpec, sites: this.sites, files: file.id, options: file.options };
    this.tableJob = new Job('previewSiteTable', { scope, input: () => beside(this.table) });
    this.shapesJob = new Job('previewShapes', {
      scope,
      input: () =>
        this.polygons
          ? { ...networkSpec, files: this.polygons.id, options: this.polygons.options }
          : beside(this.shapes),
    });
    this.carryJob = new Job('carryMarks', {
      input: () => {
        if (!sites || !this.sites || !this.areNew) return undefined;
        const after = { ...this.sites, table: this.givenTable, reserves: sites.reserves };
        return { ...networkSpec, before: sites, after, selection: siteSelection };
      },
    });
  }

  /** The table of sites, unless it named other sites and what it said has been carried over. */
  get table(): SiteSettings['table'] {
    return this.carryJob.output?.replaced?.includes('table') ? undefined : this.givenTable;
  }

  set table(table: SiteSettings['table']) {
    this.givenTable = table;
  }

  /** The target of every species. Until the user answers, it is a share of the range for a grid, and else one site. */
  get rangeTarget(): RangeTarget | undefined {
    if (this.givenRule) return this.givenRule.rangeTarget;
    return this.occurrencesJob.latest?.read?.map?.grid ? USUAL_SHARE : undefined;
  }

  set rangeTarget(rangeTarget: RangeTarget | undefined) {
    this.givenRule = { rangeTarget };
  }

  get shapes(): SiteSettings['shapes'] {
    return this.givenShapes;
  }

  /** Ranges are laid out again if the polygons that are the sites change. */
  set shapes(shapes: SiteSettings['shapes']) {
    if (this.polygons ?? shapes?.options?.areSites) this.ranges.given ??= originalOf(this.occurrences);
    this.givenShapes = shapes;
  }

  /** Whether every file has been read well and some name matches. */
  get isReady(): boolean {
    const isMatched = Boolean(this.occurrencesJob.output?.resolution?.matches.size);
    return isMatched && this.files !== undefined && this.layers.every((layer) => layer.isReady);
  }

  private async settings(files: SiteSettings): Promise<SiteSettings> {
    const carried = this.carryJob.output;
    const held = await Promise.all(
      this.layers.map(async (layer) => [layer.kind, await layer.hold()] as const),
    );
    const layers = held.filter(([, layer]) => layer !== undefined);
    const { table, shapes, crs } = files;
    const settings = {
      ...this.project.study.sites,
      ...files,
      table,
      shapes,
      crs,
      rangeTarget: this.rangeTarget,
      layers: layers.length > 0 ? Object.fromEntries(layers) : undefined,
    };
    return carried ? withCarried(settings, carried) : settings;
  }

  /** A fault is shown, and gives false. */
  async apply(): Promise<boolean> {
    const { project, files, onlyListed } = this;
    if (files === undefined) return false;
    const { completion, sites: before } = project.study;
    const names = this.names === completion.names ? undefined : this.names;
    const given = [
      ...(this.occurrencesJob.output?.read?.sites ?? []),
      ...(this.tableJob.output?.sites ?? []),
    ];
    const siteSelection = this.carryJob.output?.selection;
    const sites = await this.settings(files);
    const rows = resolveSites(withSiteEdits(lastByName(given), sites.edits), undefined);
    const kept = countWithStatus(rows, 'keep');
    const isNew = before?.occurrences.id !== sites.occurrences.id;
    // Sites that must be kept count towards the budget, which must leave room for a choice.
    const { budget, choosesSites } = project;
    const isTight =
      choosesSites &&
      budget.kind === 'count' &&
      budget.amount <= kept &&
      kept > countWithStatus(project.siteRows, 'keep');
    return project.revise(
      { sites, names, onlyListed },
      {
        ...(siteSelection && { siteSelection }),
        ...((isNew || isTight) && { choose: 'sites', budget: usualBudget(rows) }),
      },
    );
  }
}
