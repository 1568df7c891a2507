import { ExactSum } from '../../src-core/base/arithmetic/exact-sum';
import type { Unmatched } from '../../src-core/input/names/match-names';
import { CANDIDATE_KINDS, type Noun } from '../../src-core/model/candidate-kinds';
import type { PricedRow } from '../../src-core/model/missing-costs';
import { toBudget, type Budget } from '../../src-core/model/problem';
import type { Category } from '../../src-core/model/red-list';
import { ResolvedRows } from '../../src-core/model/resolved-rows';
import { DEFAULT_TRAITS } from '../../src-core/model/species-fields';
import { readableName } from '../../src-core/output/wording/names';
import { Project } from './project.svelte';
import { numbersOf, toggled, union } from './rows';

export interface PastedNames {
  readonly matched: readonly number[];
  readonly unmatched: readonly Unmatched[];
}

/** The species or the sites of a study, as the views see them. The study holds names; the views work with numbers. */
export abstract class CandidateList<Row extends PricedRow = PricedRow> {
  abstract readonly noun: Noun;
  /** Whether the members of a set are numbered, as they are on the map. */
  abstract readonly isNumbered: boolean;
  /** The pane in which they are seen. */
  abstract readonly pane: 'map' | 'network';
  /** How the user can pick some, what an unknown name is missing from, and what the status "keep" of a species asks. */
  abstract readonly words: Readonly<Record<'pick' | 'missingFrom' | 'keepSpecies', string>>;
  /** The ranking that the curve is held against, as a field of its points. */
  abstract get comparedRanking(): 'list' | 'richest' | undefined;
  abstract get names(): readonly string[];
  protected abstract get resolved(): ResolvedRows<Row>;
  /** Whether the user has given any of them a cost. */
  abstract get hasCosts(): boolean;

  private readonly numberOf = $derived.by(() => numbersOf(this.names));
  private readonly key = $derived.by(() => CANDIDATE_KINDS[this.noun].selectionKey);
  private readonly selection = $derived.by(() => this.project.study[this.key]);
  /** "My selection", as far as its names are found. */
  readonly mine = $derived(this.selection?.flatMap((name) => this.find(name) ?? []) ?? []);
  private readonly placeInMine = $derived(numbersOf(this.mine));
  /** The names in "My selection" that are not found, such as species of another network of the file. */
  readonly mineElsewhere = $derived(this.selection?.filter((name) => this.find(name) === undefined) ?? []);
  /** The candidates that must be in every set. */
  readonly kept = $derived.by(() =>
    this.resolved.rows.flatMap(({ name, status }) => (status === 'keep' ? (this.find(name) ?? []) : [])),
  );

  constructor(protected readonly project: Project) {}

  /** What is said beside the name of one, such as the country of a site. */
  abstract remarkOn(one: number): string | undefined;

  /** The Red List category that is shown before the name of one. */
  abstract categoryOf(one: number): Category | undefined;

  /** Those that a pasted text names. It gives nothing if that fails, and the fault has been shown. */
  abstract match(text: string): Promise<PastedNames | undefined>;

  find(name: string): number | undefined {
    return this.numberOf.get(name);
  }

  namesOf(some: readonly number[]): string[] {
    return some.map((one) => this.names[one]);
  }

  /** The names as people write them, for a sentence. */
  displayNamesOf(some: readonly number[]): string[] {
    return this.namesOf(some).map((name) => readableName(name, this.noun));
  }

  /** The budget that buys exactly these. Until the user rules on missing costs, each is taken to be the median. */
  budgetFor(kind: Budget['kind'], some: readonly number[]): Budget {
    if (kind === 'count') return { kind, amount: some.length };
    const { costGap, missingCosts } = this.resolved;
    const unknownCost = costGap && missingCosts === undefined ? costGap.median : DEFAULT_TRAITS.cost;
    const sum = new ExactSum();
    for (const name of this.namesOf(some))
      sum.addNumeral(this.resolved.resolvedRow(name)?.cost ?? unknownCost);
    return toBudget(kind, sum.total());
  }

  /** The least budget that covers those that must be kept. */
  leastBudget(kind: Budget['kind']): Budget {
    return this.budgetFor(kind, this.kept);
  }

  /** Replaces "My selection". The names that are not found stay in it, unless `others` is given in their place. */
  setMine(some: readonly number[], others: readonly string[] = this.mineElsewhere): void {
    this.project.change({ [this.key]: [...this.namesOf(some), ...others] });
  }

  isMine(one: number): boolean {
    return this.placeInMine.has(one);
  }

  addMine(some: readonly number[]): void {
    if (some.length > 0) this.setMine(union(this.mine, some));
  }

  /** Takes these out of "My selection" if all are in it, and otherwise puts them in. */
  toggleMine(some: readonly number[]): void {
    const names = this.namesOf(some);
    this.project.change((study) => ({ [this.key]: toggled(study[this.key] ?? [], names) }));
  }
}
