import { tick } from 'svelte';
import type { Jobs } from '../../src-core/api/jobs/jobs';
import type { DrawnAnswer } from '../../src-core/api/jobs/outputs';
import { Job } from './job.svelte';
import type { Project } from './project.svelte';

interface Asked {
  readonly input: Jobs['allNetworks']['input'];
  readonly settings: string;
}

/** The solving of every network of the file. It may take minutes, so its result outlasts a look at one of them. */
export class AllNetworksResults {
  readonly job: Job<'allNetworks'>;
  private asked = $state.raw<Asked>();

  /** What applies to all networks, but for the species data. */
  private readonly settings = $derived.by(() => {
    const { budget, measure, missingCosts, redList, completion } = this.project;
    const { missingLengths, outgroup, names, scope } = completion;
    const { sites } = this.project.modelSpec;
    return JSON.stringify([
      budget,
      measure,
      missingCosts,
      redList,
      missingLengths,
      outgroup,
      names,
      scope,
      sites,
    ]);
  });

  /** The question, for as long as its answer holds. */
  readonly question = $derived.by(() => {
    if (this.asked?.settings !== this.settings) return undefined;
    const { input } = this.asked;
    const now = this.project.modelSpec;
    const isEdited =
      now.networkIndex === input.networkIndex &&
      JSON.stringify(now.completion.edits ?? []) !== JSON.stringify(input.completion.edits ?? []);
    return isEdited || now.species !== input.species ? undefined : input;
  });

  constructor(private readonly project: Project) {
    this.job = new Job('allNetworks', { manual: true, input: () => this.question });
  }

  /** Solves every network, and holds this answer's set against each. */
  async solve({ budget, chosen }: DrawnAnswer): Promise<void> {
    const { modelSpec, candidateRows } = this.project;
    const current = chosen.map((one) => candidateRows.names[one]);
    this.asked = { input: { ...modelSpec, budget, current }, settings: this.settings };
    // The job must first let go of its last question.
    await tick();
    await this.job.start();
  }
}
