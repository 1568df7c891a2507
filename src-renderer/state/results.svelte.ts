import { securedSpecies } from '../../src-core/analyse/answer/secured';
import type { AnswerSpec } from '../../src-core/api/jobs/inputs';
import type { DrawnAnswer, ScoredSet } from '../../src-core/api/jobs/outputs';
import { AllNetworksResults } from './all-networks.svelte';
import { Job } from './job.svelte';
import type { Project } from './project.svelte';
import { Rankings } from './rankings.svelte';

/** The answer goes first: with two cores, the rest would slow it down. */
export const AFTER_THE_ANSWER = 300;

/** Beyond so many, a chosen species is looked at only when the user opens it. */
const MOST_SPECIES_CHECKED = 500;

/** The results that outlast any one panel: the best set, the curve, and those that take long to get again. */
export class Results {
  readonly job: Job<'answer'>;
  readonly curve: Job<'curve'>;
  readonly verification: Job<'verify'>;
  readonly replacements: Job<'replacements'>;
  readonly sample: AllNetworksResults;
  readonly rankings: Rankings;

  /** The last budget of a curve of sites. It outlasts its curve, or the slider would jump at each edit. */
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
      input: () => this.answerSpec,
    });
    this.replacements = new Job('replacements', {
      delay: AFTER_THE_ANSWER,
      input: () => {
        if (this.answer === undefined) return undefined;
        const { budget, solution, contributions } = this.answer;
        // Without a proved optimum, searches among species would run long and settle nothing. Sites still get useful bounds.
        if (!project.choosesSites && solution.status !== 'optimal') return undefined;
        const members = contributions.map(({ candidate }) => candidate);
        return {
          ...project.modelSpec,
          budget,
          solution,
          only: project.choosesSites ? members : members.slice(0, MOST_SPECIES_CHECKED),
        };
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
  readonly answer: DrawnAnswer | undefined = $derived.by(() => {
    const found = this.job.output;
    if (found === undefined || this.verification.output?.verdict !== 'confirmed') return found;
    // A set that loses a tie in the last digits is optimal only within the margin of doubles.
    const exact = this.verification.output.better === undefined;
    const proof = { status: 'optimal', exact, upperBound: found.score, stoppedBy: undefined } as const;
    return { ...found, solution: { ...found.solution, ...proof } };
  });

  /** The input of a job that asks about the finished answer. */
  readonly answerSpec: AnswerSpec | undefined = $derived.by(() => {
    const found = this.job.output;
    return found && { ...this.project.modelSpec, budget: found.budget, chosen: found.chosen };
  });

  /** The species that are chosen, or secured by the chosen sites and the reserves. */
  readonly chosenSpecies = $derived.by(() => (this.displayedSet ? securedSpecies(this.displayedSet) : []));

  /** The members of the set on show: by what each adds, once the search has ended. */
  readonly members = $derived.by(
    () =>
      this.displayedAnswer?.contributions.map(({ candidate }) => candidate) ??
      this.displayedSet?.chosen ??
      [],
  );

  /** The chosen sites, in the order of their numbers on the map. */
  readonly chosenSites = $derived.by(() => (this.project.choosesSites ? this.members : []));

  /** The budget that keeps all that sites can. It is mostly a small part of their total, so a slider ends there. */
  get enoughSites(): number | undefined {
    const { choosesSites, spend } = this.project;
    return choosesSites && this.curveEnd?.spend === spend ? this.curveEnd.budget : undefined;
  }

  /** The set to draw: the answer, the best so far, or for a moment the one before. */
  get displayedSet(): ScoredSet | DrawnAnswer | undefined {
    return this.answer ?? this.job.latest;
  }

  /** The set on show, if its search has ended. */
  get displayedAnswer(): DrawnAnswer | undefined {
    const { displayedSet } = this;
    return displayedSet !== undefined && 'solution' in displayedSet ? displayedSet : undefined;
  }

  /** Searches on from the set that verification found: exactly, if doubles could not tell it from the answer. */
  takeBetter(): void {
    const solution = this.answer?.solution;
    const found = this.verification.output;
    if (solution === undefined || found?.better === undefined) return;
    const exact = found.verdict === 'confirmed' || solution.status === 'optimal';
    void this.job.start({ earlier: { ...solution, chosen: found.better }, exact });
  }

  keepSearching(): void {
    void this.job.start({ earlier: this.answer?.solution });
  }
}
