import { toNumeral } from '../../base/arithmetic/numeral';
import { untilStopped, type Clock } from '../../base/clock';
import { InputError } from '../../base/input-error';
import { countOf, listOf } from '../../base/words/words';
import type { Requirement } from '../../model/site-model';
import { BestSet } from './best-set';
import { coverGreedily } from './greedy';
import { Search } from './search';
import type { SiteChoice } from './site-choice';
import { TermWriter } from './term-writer';

/** The work for finding the least budget, and for narrowing a conflict down, in steps of the clock. */
const WORK_TO_EXPLAIN = 3e8;

type Cover = readonly number[] | 'impossible' | 'unknown';

/** Sites within the budget that hold all of these species: a search for the most of them, each worth 1. */
function searchCover(
  choice: SiteChoice,
  required: readonly Requirement[],
  room: bigint,
  clock: Clock,
  work: number,
): Cover {
  const placeOf = new Map(choice.open.map((site, place) => [site, place]));
  const writer = new TermWriter(Int32Array.from(choice.open));
  for (const { sites } of required) {
    for (const site of sites) if (placeOf.has(site)) writer.addSure(placeOf.get(site) ?? 0);
    writer.close(1, 0);
  }
  const best = new BestSet([], required.length - 0.01);
  best.capAt(required.length);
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

/** Any cover, whatever it costs. */
function firstCover(choice: SiteChoice): number[] {
  const cover = coverGreedily(choice, []);
  const missing = [...choice.missing(cover)].map((place) => choice.required[place]);
  if (missing.length === 0) return cover;
  const sites = new Set(missing.flatMap(({ sites }) => sites.map((site) => choice.model.sites[site].name)));
  throw new InputError({
    code: 'keep-in-excluded-sites',
    problem: `${namesOf(choice, missing)} must be kept, but only excluded sites hold ${missing.length === 1 ? 'it' : 'them'}: ${listOf([...sites], 8)}.`,
    remedy: 'Allow one of those sites, or take away the status "keep".',
  });
}

/** The cheapest sites found that cover what must be covered, and whether none can be cheaper. */
export function cheapestCover(
  choice: SiteChoice,
  clock: Clock,
): { sites: readonly number[]; isLeast: boolean } {
  const until = clock.work + WORK_TO_EXPLAIN;
  let sites: readonly number[] = firstCover(choice);
  for (let low = 0n, turn = 0; low < choice.units.sum(sites); turn++) {
    const high = choice.units.sum(sites);
    const room = turn % 2 === 0 ? high - 1n : (low + high) / 2n;
    const found = searchCover(choice, choice.required, room, clock, until - clock.work);
    if (found === 'unknown') return { sites, isLeast: false };
    if (found === 'impossible') low = room + 1n;
    else sites = found;
  }
  return { sites, isLeast: true };
}

/** Narrows the required species down to a few that the budget still cannot cover together. */
function conflictOf(choice: SiteChoice, room: bigint, clock: Clock): readonly Requirement[] {
  const until = clock.work + WORK_TO_EXPLAIN;
  let conflict = choice.required;
  for (const one of [...choice.required].sort((a, b) => b.sites.length - a.sites.length)) {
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
  if (units.sum(first) <= room) return first;
  const found = searchCover(choice, choice.required, room, clock, Infinity);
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
        'The search ended before it found a set within the budget that holds every species that must be kept.',
      remedy: `${raise}, or allow more time.`,
    });
  }
  const conflict = conflictOf(choice, room, clock);
  const beside = units.sum(given) > 0n ? ', beside the sites that must be kept' : '';
  throw new InputError({
    code: 'cover-over-budget',
    problem: `${namesOf(choice, conflict)} must be kept, but no sites within the budget hold ${conflict.length === 1 ? 'it' : 'them all'}${beside}.`,
    remedy: `${raise}, or mark fewer species as "keep".`,
  });
}
