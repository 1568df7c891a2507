import type { Answer, ScoredSet } from '../../src-core/api/jobs/outputs';
import { AllNetworksResults } from './all-networks.svelte';
import { Job } from './job.svelte';
import type { Project } from './project.svelte';
import { Rankings } from './rankings.svelte';

/** The answer goes first: with two cores, the rest would slow it down. */
export const AFTER_THE_ANSWER = 300;

/** The results that outlast any one panel: the best set, the curve, and those that take long to get again. */
export class Results {
  readonly job: Job<'answer'>;
  readonly curve: Job<'curve'>;
  readonly verification: Job<'verify'>;
  readonly siteReplacements: Job<'siteReplacements'>;
  readonly sample: AllNetworksResults;
  readonly rankings: Rankings;

  /** It outlasts its curve, or the slider would jump at each edit. */
  private curveEnd = $state.raw<{ spend: string; budget: number }>();

  constructor(private readonly project: Project) {
    this.job = new Job('answer', {
      input: () => (project.isSolvable ? { ...project.modelSpec, budget: project.budget } : undefined),
      scope: () => project.numbering,
    });
    this.curve = new Job('curve', {
      input: () => (project.isSolvable ? { ...project.modelSpec, kind: project.spend } : undefined),
      delay: AFTER_THE_ANSWER,
    });
    this.verification = new Job('verify', {
      manual: true,
      input: () => {
        const found = this.job.output;
        return found && { ...project.modelSpec, budget: found.budget, chosen: found.chosen };
      },
    });
    this.siteReplacements = new Job('siteReplacements', {
      delay: AFTER_THE_ANSWER,
      input: () => {
        const [found, { sites, ...modelSpec }] = [this.job.output, project.modelSpec];
        return found && sites && { ...modelSpec, sites, budget: found.budget, solution: found.solution };
      },
    });
    $effect(() => {
      const budget = this.curve.output?.points.at(-1)?.budget;
      if (project.choosesSites && budget) this.curveEnd = { spend: project.spend, budget };
    });
    this.sample = new AllNetworksResults(project);
    this.rankings = new Rankings(project);
  }

  /** The finished answer to the present settings, with the stronger proof once it has been verified. */
  readonly answer: Answer | undefined = $derived.by(() => {
    const found = this.job.output;
    if (found === undefined || this.verification.output?.verdict !== 'confirmed') return found;
    // A set that loses a tie in the last digits is optimal only within the margin of doubles.
    const exact = this.verification.output.better === undefined;
    const proof = { status: 'optimal', exact, upperBound: found.score, stoppedBy: undefined } as const;
    return { ...found, solution: { ...found.solution, ...proof } };
  });

  /** Chosen, or held by the chosen sites. */
  readonly chosenSpecies = $derived.by(
    () => this.displayedSet?.protectedSpecies ?? this.displayedSet?.chosen ?? [],
  );

  /** In the order of their numbers on the map. */
  readonly chosenSites = $derived.by(() => {
    if (this.displayedSet?.protectedSpecies === undefined) return [];
    return this.displayedAnswer?.siteContributions?.map(({ site }) => site) ?? this.displayedSet.chosen;
  });

  /** The budget that keeps all that sites can. It is mostly a small part of their total, so a slider ends there. */
  get enoughSites(): number | undefined {
    const { choosesSites, spend } = this.project;
    return choosesSites && this.curveEnd?.spend === spend ? this.curveEnd.budget : undefined;
  }

  /** The set to draw: the answer, the best so far, or for a moment the one before. */
  get displayedSet(): ScoredSet | Answer | undefined {
    return this.answer ?? this.job.latest;
  }

  /** As `displayedSet`, if that search has ended. */
  get displayedAnswer(): Answer | undefined {
    const { displayedSet } = this;
    return displayedSet !== undefined && 'solution' in displayedSet ? displayedSet : undefined;
  }

  /** What the set on show averts of the expected loss, where species may survive unprotected. */
  get averted(): Answer['averted'] {
    return this.displayedAnswer?.averted;
  }

  /** Searches on from the set that verification found: exactly, if doubles could not tell it from the answer. */
  takeBetter(): void {
    const [solution, found] = [this.answer?.solution, this.verification.output];
    if (solution === undefined || found?.better === undefined) return;
    const exact = found.verdict === 'confirmed' || solution.status === 'optimal';
    void this.job.start({ earlier: { ...solution, chosen: found.better }, exact });
  }

  keepSearching(): void {
    void this.job.start({ earlier: this.answer?.solution });
  }
}
