import type { NetworkSpec } from '../../../src-core/api/jobs/inputs';
import type { Attachment } from '../../../src-core/model/attachment';
import type { NameSettings } from '../../../src-core/model/name-settings';
import { withSiteEdits, type SiteSettings } from '../../../src-core/model/site-settings';
import type { DataKind } from '../../import/import-types';
import { Job } from '../../state/job.svelte';
import type { Project } from '../../state/project.svelte';
import { keptCount, siteBudget } from '../site-budget';
import { lastByName } from '../site-lists';

/** The files of sites as the dialog has them, each with its preview. Nothing changes in the study before `apply`. */
export class SiteDraft {
  occurrences = $state.raw<SiteSettings['occurrences']>();
  table = $state.raw<SiteSettings['table']>();
  shapes = $state.raw<SiteSettings['shapes']>();
  /** The coordinate system of x and y in the occurrences and the table. */
  crs = $state<string>();
  names = $state.raw<NameSettings>();
  onlyListed = $state<boolean>();
  readonly occurrencesJob: Job<'previewOccurrences'>;
  readonly tableJob: Job<'previewSiteTable'>;
  readonly shapesJob: Job<'previewShapes'>;

  /** As text, the options stay the same while only names are matched. */
  private readonly readAs = $derived.by(() => {
    const read = this.occurrencesJob.latest?.read;
    return read && JSON.stringify({ ...this.occurrences, options: read.options });
  });
  private readonly sites = $derived(
    this.readAs === undefined
      ? undefined
      : { occurrences: JSON.parse(this.readAs) as SiteSettings['occurrences'] },
  );

  /** Call while a component is set up. */
  constructor(
    private readonly project: Project,
    kind: DataKind | undefined,
    file: Attachment | undefined,
  ) {
    const { sites, completion, onlyListed } = project.study;
    const added = (as: DataKind): Attachment | undefined => (as === kind ? file : undefined);
    this.occurrences = added('occurrences') ?? sites?.occurrences;
    this.table = added('site-table') ?? sites?.table;
    this.shapes = added('shapes') ?? sites?.shapes;
    this.crs = kind === 'occurrences' ? undefined : sites?.crs;
    this.names = completion.names;
    this.onlyListed = onlyListed;

    // A new choice of options is read while the last preview stays on show.
    const scope = (): boolean => true;
    this.occurrencesJob = new Job('previewOccurrences', {
      scope,
      input: () =>
        this.occurrences && {
          ...project.networkSpec,
          completion: { ...completion, names: this.names },
          files: this.occurrences.id,
          options: this.occurrences.options,
        },
    });
    const beside = <Options>(
      file: { id: string; options?: Options } | undefined,
    ): (NetworkSpec & { sites: SiteSettings; files: string; options?: Options }) | undefined =>
      file &&
      this.sites && { ...project.networkSpec, sites: this.sites, files: file.id, options: file.options };
    this.tableJob = new Job('previewSiteTable', { scope, input: () => beside(this.table) });
    this.shapesJob = new Job('previewShapes', { scope, input: () => beside(this.shapes) });
  }

  /** The settings to store, once every file has been read well and some name matches. */
  get settings(): SiteSettings | undefined {
    const table = this.tableJob.output;
    const shapes = this.shapesJob.output;
    if (!this.sites || !this.occurrencesJob.output?.resolution?.matches.size) return undefined;
    if ((this.table && !table) || (this.shapes && !shapes)) return undefined;
    return {
      ...this.project.study.sites,
      ...this.sites,
      crs: this.crs,
      table: this.table && { ...this.table, options: table?.options },
      shapes: this.shapes && { ...this.shapes, options: shapes?.options },
    };
  }

  /** A fault is shown, and gives false. */
  apply(): Promise<boolean> {
    const { project, settings: sites, onlyListed } = this;
    const { completion, sites: before } = project.study;
    const names = this.names === completion.names ? undefined : this.names;
    const given = [
      ...(this.occurrencesJob.output?.read?.sites ?? []),
      ...(this.tableJob.output?.sites ?? []),
    ];
    const list = withSiteEdits(lastByName(given), sites?.edits);
    const isNew = before?.occurrences.id !== sites?.occurrences.id;
    // Reserves count towards the budget, which must leave room for a choice.
    const { budget, choosesSites } = project;
    const isTight =
      choosesSites &&
      budget.kind === 'count' &&
      budget.amount <= keptCount(list) &&
      keptCount(list) > keptCount(project.siteList);
    return project.revise(
      { sites, names, onlyListed },
      isNew || isTight ? { choose: 'sites', budget: siteBudget(list) } : {},
    );
  }
}
