import { toNumeral } from '../../base/arithmetic/numeral';
import { untilStopped, type Clock } from '../../base/clock';
import { InputError } from '../../base/input-error';
import { countOf, listOf } from '../../base/words/words';
import type { Requirement } from '../../model/requirements';
import { hasTargets, type SiteModel } from '../../model/site-model';
import { BestCover } from './best-cover';
import { BestSet } from './best-set';
import { priceCover } from './cover-prices';
import { coverByHighs } from './cover-program';
import { coverGreedily } from './greedy';
import { loadedHighs } from './highs';
import { writeRequirement } from './needs';
import { Search } from './search';
import type { SiteChoice } from './site-choice';
import { TermWriter } from './term-writer';

/** The work for finding the least budget, and for narrowing a conflict down, in steps of the clock. */
const WORK_TO_EXPLAIN = 3e8;

type Cover = readonly number[] | 'impossible' | 'unknown';

/** The covers found under range targets. They take long to find, and a goal, its answer and its curve all need one. */
const knownCovers = new WeakMap<SiteModel, BestCover>();

/**
 * Sites within the budget that cover all of these species. Where one site is enough for each, it is a search for
 * the most of them, each worth 1. Otherwise they are requirements, and any set that meets them scores 0.
 */
function searchCover(
  choice: SiteChoice,
  required: readonly Requirement[],
  room: bigint,
  clock: Clock,
  work: number,
): Cover {
  const placeOf = new Int32Array(choice.model.sites.length).fill(-1);
  choice.open.forEach((site, place) => (placeOf[site] = place));
  const isOneEnough = required.every(({ shares }) => shares.every((share) => share === 1));
  const writer = new TermWriter(Int32Array.from(choice.open));
  for (const requirement of required) {
    writeRequirement(writer, requirement, placeOf);
    writer.close(isOneEnough ? 1 : Infinity, 0);
  }
  const most = isOneEnough ? required.length : 0;
  const best = new BestSet([], most - 0.01);
  best.capAt(most);
  const whole = {
    terms: writer.finish(),
    fixing: new Uint8Array(choice.open.length),
    taken: [],
    score: 0,
    room,
  };
  const search = new Search(whole, choice.units.costs, best, clock);
  untilStopped(() => search.run(work));
  return best.isProved ? best.chosen : search.isFinished ? 'impossible' : 'unknown';
}

function namesOf({ model }: SiteChoice, required: readonly Requirement[]): string {
  return listOf(
    required.map(({ species }) => model.speciesModel.network.species[species]),
    8,
  );
}

function refuseExcluded(choice: SiteChoice, unmet: readonly Requirement[]): never {
  const { sites, traits, targets } = choice.model;
  const excluded = unmet.flatMap((one) => one.sites.filter((site) => traits[site].status === 'exclude'));
  const names = listOf(
    [...new Set(excluded)].map((site) => sites[site].name),
    8,
  );
  if (unmet.some(({ species }) => targets?.target[species])) {
    throw new InputError({
      code: 'targets-out-of-reach',
      problem: `${namesOf(choice, unmet)} must ${describeMeeting(unmet)}, but too much lies in excluded sites: ${names}.`,
      remedy: 'Allow more of those sites, or lower the targets.',
    });
  }
  throw new InputError({
    code: 'keep-in-excluded-sites',
    problem: `${namesOf(choice, unmet)} must be kept, but only excluded sites hold ${unmet.length === 1 ? 'it' : 'them'}: ${names}.`,
    remedy: 'Allow one of those sites, or take away the status "keep".',
  });
}

const describeMeeting = ({ length }: readonly Requirement[]): string =>
  length === 1 ? 'meet its target' : 'meet their targets';

/** The best cover that is known, or else any, whatever it costs. */
function firstCover(choice: SiteChoice): BestCover {
  const known = knownCovers.get(choice.model);
  if (known?.choice.kind === choice.kind) return known;
  const sites = coverGreedily(choice, []);
  if (!choice.needs.areMetBy(sites)) refuseExcluded(choice, choice.needs.unmetBy(sites));
  const cover = new BestCover(choice, sites);
  if (hasTargets(choice.model)) knownCovers.set(choice.model, cover);
  return cover;
}

/** Under range targets, prices and HiGHS find cheap covers and bounds far sooner than the search does. */
function relaxCover(best: BestCover, clock: Clock, isOver: () => boolean): void {
  if (!hasTargets(best.choice.model)) return;
  untilStopped(() => {
    if (!isOver()) priceCover(best, clock, isOver);
    if (!isOver()) coverByHighs(loadedHighs(), best, clock, isOver);
  });
}

/** The cheapest sites found, within this much work, that cover what must be covered. */
export function cheapestCover(choice: SiteChoice, clock: Clock, work = WORK_TO_EXPLAIN): BestCover {
  const until = clock.work + work;
  const best = firstCover(choice);
  if (best.workSpent >= work) return best;
  const before = clock.work;
  relaxCover(best, clock, () => best.isLeast || clock.work >= until);
  for (let turn = 0; !best.isLeast && clock.work < until && !clock.isOver; turn++) {
    const room = turn % 2 === 0 ? best.cost - 1n : (best.atLeast + best.cost) / 2n;
    const found = searchCover(choice, choice.needs.required, room, clock, until - clock.work);
    if (found === 'unknown') break;
    if (found === 'impossible') best.atLeast = room + 1n;
    else best.offer(found);
  }
  best.workSpent += clock.work - before;
  return best;
}

/** Narrows the required species down to a few that the budget still cannot cover together. */
function conflictOf(choice: SiteChoice, room: bigint, clock: Clock): readonly Requirement[] {
  const until = clock.work + WORK_TO_EXPLAIN;
  let conflict = choice.needs.required;
  for (const one of [...conflict].sort((a, b) => b.sites.length - a.sites.length)) {
    if (conflict.length === 1 || clock.work >= until || clock.isOver) break;
    const rest = conflict.filter((other) => other !== one);
    if (searchCover(choice, rest, room, clock, until - clock.work) === 'impossible') conflict = rest;
  }
  return conflict;
}

/** Sites within the budget that cover what must be covered. If there are none, the error names the conflict. */
export function requireCover(choice: SiteChoice, room: bigint, clock: Clock): readonly number[] {
  const { units, given } = choice;
  const first = firstCover(choice);
  relaxCover(first, clock, () => first.cost <= room || first.atLeast > room);
  if (first.cost <= room) return first.sites;
  const found =
    first.atLeast > room ? 'impossible' : searchCover(choice, choice.needs.required, room, clock, Infinity);
  if (typeof found !== 'string') return found;

  const { sites, isLeast } = cheapestCover(choice, clock);
  if (units.sum(sites) <= room) return sites;
  const amount = units.unit.mul(units.sum([...given, ...sites]));
  const enough = choice.kind === 'count' ? countOf(amount.valueOf(), 'site') : toNumeral(amount);
  const raise = `Raise the budget to ${isLeast ? 'at least ' : ''}${enough}`;
  if (found === 'unknown') {
    throw new InputError({
      code: 'cover-not-found',
      problem:
        'The search ended before it found a set within the budget that covers every species that must be kept.',
      remedy: `${raise}, or allow more time.`,
    });
  }
  const conflict = conflictOf(choice, room, clock);
  const beside = units.sum(given) > 0n ? ', beside the sites that must be kept' : '';
  const names = namesOf(choice, conflict);
  const problem = conflict.some(({ species }) => choice.model.targets?.target[species])
    ? `${names} must ${describeMeeting(conflict)}, but no sites within the budget hold enough${beside}.`
    : `${names} must be kept, but no sites within the budget hold ${conflict.length === 1 ? 'it' : 'them all'}${beside}.`;
  throw new InputError({
    code: 'cover-over-budget',
    problem,
    remedy: `${raise}, or mark fewer species as "keep".`,
  });
}
