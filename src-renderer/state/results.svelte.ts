import type { Answer, Shown } from '../../src-core/engine/outputs';
import { Job } from './job.svelte';
import type { Project } from './project.svelte';

/** The answer goes first: with two cores, the rest would slow it down. */
export const AFTER_THE_ANSWER = 120;

/** What every view of a project shows: the best set and the curve. */
export class Results {
  readonly job: Job<'answer'>;
  readonly curve: Job<'curve'>;

  constructor(project: Project) {
    this.job = new Job('answer', {
      input: () => (project.isSolvable ? { ...project.basis, budget: project.budget } : undefined),
      scope: () => project.loaded,
    });
    this.curve = new Job('curve', {
      input: () => (project.isSolvable ? { ...project.basis, kind: project.spend } : undefined),
      delay: AFTER_THE_ANSWER,
    });
  }

  /** The finished answer to the present settings. */
  get answer(): Answer | undefined {
    return this.job.output;
  }

  /** The set to draw: the answer, the best so far, or for a moment the one before. */
  get shown(): Shown | Answer | undefined {
    return this.job.latest;
  }

  /** As `shown`, if that search has ended. */
  get shownAnswer(): Answer | undefined {
    const { shown } = this;
    return shown !== undefined && 'solution' in shown ? shown : undefined;
  }

  keepSearching(): void {
    void this.job.start({ earlier: this.answer?.solution });
  }
}
