import type { NetworkSpec } from '../../../src-core/api/jobs/inputs';
import type { MapFiles } from '../../../src-core/input/project/site-maps';
import type { Attachment } from '../../../src-core/model/attachment';
import type { LayerKind, LayerOptions } from '../../../src-core/model/gridding-options';
import type { SiteSettings } from '../../../src-core/model/site-settings';
import { Job } from '../../state/job.svelte';
import { holdGridded, originalOf } from './gridded-files';

/** The sites as the dialog has them, and whether they are others than the study's. */
type SitesUnder = () => { spec: NetworkSpec & { sites: SiteSettings }; areNew: boolean } | undefined;

/** One layer as the dialog has it: costs, reserves, land to exclude or the study area. */
export class LayerDraft {
  /** What the study keeps of it. */
  private kept = $state.raw<Attachment>();
  /** The files that the user has just given, or whose options were changed. */
  private given = $state.raw<MapFiles<LayerOptions>>();
  readonly job: Job<'previewLayer'>;
  /** The files as the user gave them, if they are still at hand. */
  readonly original = $derived(this.given ?? originalOf(this.kept));
  readonly name = $derived((this.given ?? this.kept)?.name);

  /** Call while a component is set up. */
  constructor(
    readonly kind: LayerKind,
    kept: Attachment | undefined,
    given: Attachment | undefined,
    sitesUnder: SitesUnder,
  ) {
    this.kept = kept;
    this.given = given;
    this.job = new Job('previewLayer', {
      slot: `layer ${kind}`,
      input: () => {
        const under = this.name === undefined ? undefined : sitesUnder();
        const layer = this.given ?? (under?.areNew ? this.original : undefined) ?? this.kept;
        return under && layer && { ...under.spec, kind, layer };
      },
    });
  }

  get isReady(): boolean {
    return this.name === undefined || this.job.output !== undefined;
  }

  change(options: LayerOptions): void {
    const { original } = this;
    this.given = original && { ...original, options: { ...original.options, ...options } };
  }

  remove(): void {
    this.kept = this.given = undefined;
  }

  /** The attachment for the study to name. */
  async hold(): Promise<Attachment | undefined> {
    const text = this.job.output?.gridded;
    return text !== undefined && this.original ? holdGridded(this.original, text) : this.kept;
  }
}
