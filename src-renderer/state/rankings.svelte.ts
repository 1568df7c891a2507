import { Job } from './job.svelte';
import type { Project } from './project.svelte';

export const DRAWS = 100;
const SEED = 1;

/** The ranking of species. Medians may take minutes, so they outlast the panel that shows them. */
export class Rankings {
  /** Whether the Species table shows the ranking, and not the data. */
  isShown = $state(false);
  overNetworks = $state(false);
  overDraws = $state(false);
  readonly fixed: Job<'ranking'>;
  readonly sampled: Job<'rankSample'>;

  constructor(private readonly project: Project) {
    const isAsked = (): boolean => this.isShown && project.hasLengths;
    this.fixed = new Job('ranking', {
      input: () => (isAsked() && !this.isSampled ? project.speciesModelSpec : undefined),
      scope: () => project.loaded,
    });
    this.sampled = new Job('rankSample', {
      input: () =>
        isAsked() && this.isSampled
          ? { ...project.speciesModelSpec, allNetworks: this.overNetworks, draws: this.draws, seed: SEED }
          : undefined,
    });
  }

  private readonly draws = $derived.by(() => (this.overDraws && this.project.redList ? DRAWS : 0));
  readonly isSampled = $derived(this.overNetworks || this.draws > 0);
}
