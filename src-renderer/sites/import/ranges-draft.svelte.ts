import { untrack } from 'svelte';
import type { Jobs } from '../../../src-core/api/jobs/jobs';
import type { MapFiles } from '../../../src-core/input/project/site-maps';
import type { Attachment } from '../../../src-core/model/attachment';
import type { GriddingOptions } from '../../../src-core/model/gridding-options';
import { Job } from '../../state/job.svelte';
import { holdGridded } from './gridded-files';

/** Rasters or range polygons on their way to the gridded file that a study keeps. */
export class RangesDraft {
  /** The files to grid. Absent while what the study keeps stands. */
  given = $state.raw<MapFiles<GriddingOptions>>();
  readonly job: Job<'gridRanges'>;
  /** The last result that main holds. */
  private held = $state.raw<string>();

  /** Call while a component is set up. `onheld` receives each new gridded file. */
  constructor(
    context: () => Omit<Jobs['gridRanges']['input'], 'ranges'>,
    onheld: (gridded: Attachment) => void,
  ) {
    this.job = new Job('gridRanges', { input: () => this.given && { ...context(), ranges: this.given } });
    $effect(() => {
      const text = this.job.output;
      const given = untrack(() => this.given);
      if (text === undefined || given === undefined) return;
      void holdGridded(given, text).then((gridded) => {
        if (gridded === undefined || this.job.output !== text) return;
        onheld(gridded);
        this.held = text;
      });
    });
  }

  /** Whether the gridded file is that of the present options. */
  get isSettled(): boolean {
    return this.given === undefined || (this.held !== undefined && this.held === this.job.output);
  }
}
