import type { Clock } from '../../base/clock';
import { BestCover } from './best-cover';
import { BestSet } from './best-set';
import { buildTerms } from './build-terms';
import { ConcaveRelaxation } from './concave-relaxation';
import { ConcaveSearch } from './concave-search';
import { dive } from './dive';
import { coverGreedily } from './greedy';
import { OPEN, TAKEN } from './restrict';
import { Search } from './search';
import { narrow, roundShares, type SharedSites } from './shared-sites';
import type { SiteChoice } from './site-choice';
import { swapBySlopes } from './swap-by-slopes';

/** The root is climbed in stages. Each measures the curvatures afresh, and improves the multipliers. */
const STAGES = 8;
const ROUNDS_PER_STAGE = 20;
/** The climb ends once the bound could fall by no more than this share of its gap. */
const WORTHWHILE = 0.02;
/** The lack of one typical site of a requirement costs this share of what the last site adds. */
const STIFFNESS = 0.3;
/** The work given to swaps and to a turn of a search, in steps of the clock. */
const SWAPS = 2e8;
const TURN = 5e7;
/** The Lagrangian search gets one turn in this many, after the first few, if its sites have few enough entries. */
const TURNS_PER_LAGRANGIAN = 4;
const TURNS_BEFORE_LAGRANGIAN = 16;
const MAX_LAGRANGIAN_ENTRIES = 200_000;
/** A gap this narrow shows that the concave bound suits the problem. */
const NARROW_GAP = 1e-5;

/**
 * Solves one budget under range targets, a step at a time: the relaxation, then good sets, then turns of branch and
 * bound. `best` holds a set that is allowed and a bound that is true, whenever the clock stops it.
 */
export class TargetSolver {
  readonly best: BestSet;
  /** The relaxation over every open site, once `begin` has run. */
  root?: ConcaveRelaxation;
  private search?: ConcaveSearch;
  private lagrangian?: Search;
  private turns = 0;

  /** `start` must fit, and cover what must be covered. */
  constructor(
    private readonly choice: SiteChoice,
    readonly room: bigint,
    start: readonly number[],
    score = choice.setOf(start).score,
  ) {
    this.best = new BestSet(start, score);
    this.best.capAt(choice.concaveScore.ceiling * (1 + choice.concaveScore.rounding));
  }

  /** Finds the first bound, and a set by rounding. The root of another budget is a good place to start from. */
  begin(clock: Clock, from?: SharedSites): ConcaveRelaxation {
    const { choice, best, room } = this;
    const sites = Int32Array.from(choice.open);
    const evenShare = Math.min(1, Number(room) / Number(choice.units.sum(choice.open))) || 0;
    const share = from?.share ?? new Float64Array(sites.length).fill(evenShare);
    let part: SharedSites = { taken: [], sites, share, room, penalty: from?.penalty };
    for (let stage = 1; ; stage++) {
      const relaxation = new ConcaveRelaxation(choice, part, clock);
      try {
        for (let round = 0; round < ROUNDS_PER_STAGE && relaxation.climb(); round++);
      } finally {
        if (relaxation.bound <= (this.root?.bound ?? Infinity)) this.root = relaxation;
        best.capAt(relaxation.bound);
        part = relaxation.reached;
        choice.offerTo(best, roundShares(part, choice.units.costs));
      }
      const { bound, value } = relaxation;
      const hasSettled =
        choice.needs.required.length === 0 && bound - value < WORTHWHILE * (bound - best.score);
      if (best.isProved || hasSettled || stage === STAGES) return this.root ?? relaxation;
      if (choice.needs.required.length > 0)
        part = { ...part, penalty: part.penalty ?? this.firstPenalty(relaxation) };
    }
  }

  prove(clock: Clock): void {
    while (!this.best.isProved) this.advance(clock);
  }

  /** Takes the next step, with about this much work if it is a turn of a search. */
  advance(clock: Clock, work = TURN): void {
    const { choice, best, root } = this;
    if (root === undefined) return void this.begin(clock);
    if (this.search === undefined) this.findSets(root, clock, (SWAPS * work) / TURN);
    const rest = this.rest(root);
    if (rest === undefined) return best.capAt(best.score);
    this.search ??= new ConcaveSearch(choice, { ...rest, bound: root.bound }, best);
    const isLagrangianTurn =
      ++this.turns > TURNS_BEFORE_LAGRANGIAN &&
      this.turns % TURNS_PER_LAGRANGIAN === 0 &&
      best.bound > best.score * (1 + NARROW_GAP);
    if (isLagrangianTurn) this.lagrangian ??= this.startLagrangian(rest, clock);
    if (isLagrangianTurn && this.lagrangian) this.lagrangian.run(work);
    else this.search.run(clock, work);
    best.capAt(Math.min(this.search.bound, this.lagrangian?.bound ?? Infinity));
  }

  /** The other search is the stronger where some species are secured by one site, or amounts are very unequal. */
  private startLagrangian({ taken, sites, room }: SharedSites, clock: Clock): Search | undefined {
    const { choice, best } = this;
    if (choice.concaveScore.entriesIn(sites) > MAX_LAGRANGIAN_ENTRIES) return undefined;
    const set = choice.setOf(taken);
    const terms = buildTerms(set, [...sites], clock);
    const whole = { terms, fixing: new Uint8Array(sites.length), taken, score: set.score, room };
    return new Search(whole, choice.units.costs, best, clock);
  }

  /** What the root's tangent leaves to be decided. Undefined if no allowed set can beat the best. */
  private rest(root: ConcaveRelaxation): SharedSites | undefined {
    const { choice, best } = this;
    const rest = narrow(root.reached, root.fixingFor(best.target), choice.units.costs);
    return rest && choice.needs.areMetBy([...rest.taken, ...rest.sites]) ? rest : undefined;
  }

  private firstPenalty(relaxation: ConcaveRelaxation): SharedSites['penalty'] {
    const { nextRate, capacity, whole } = relaxation.tangent();
    const lastGain =
      Math.max(nextRate * capacity, 1e-4 * this.choice.concaveScore.ceiling, 1e-100) / (whole.length + 1);
    return { prices: new Float64Array(this.choice.needs.required.length), stiffness: STIFFNESS * lastGain };
  }

  private findSets(root: ConcaveRelaxation, clock: Clock, swapWork: number): void {
    const { choice, best, room } = this;
    const { needs, units } = choice;
    const rest = this.rest(root);
    if (rest === undefined) return;
    const found = dive(choice, rest, clock);
    choice.offerTo(best, found);
    if (!needs.areMetBy(found)) {
      // A second dive starts from those of its sites that a cover needs.
      const cover = new BestCover(choice, coverGreedily(choice, found));
      cover.offer(cover.sites);
      const needed = new Set(cover.sites);
      const fixing = Uint8Array.from(root.reached.sites, (site) => (needed.has(site) ? TAKEN : OPEN));
      const covered = narrow(root.reached, fixing, units.costs);
      if (covered !== undefined) choice.offerTo(best, dive(choice, covered, clock));
    }
    swapBySlopes(
      choice,
      { start: best.chosen, pool: [...(this.rest(root) ?? rest).sites], room },
      best,
      clock,
      swapWork,
    );
  }
}
