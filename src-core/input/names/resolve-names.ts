import { append, groupsByKey } from '../../base/groups';
import type { NameSettings } from '../../model/name-settings';
import { binomialOf } from './binomial';
import { withSuggestions } from './leftovers';
import { looseName } from './loose-name';
import { NameIndex, type Unmatched } from './match-names';
import { Matching, type Ambiguity, type NameMatch } from './matching';

export interface Resolution {
  /** The match of each written name that has one. */
  readonly matches: ReadonlyMap<string, NameMatch>;
  readonly ambiguous: readonly Ambiguity[];
  /** Each side's leftovers, other than the ambiguous, with suggestions from the other side's. */
  readonly unmatchedNames: readonly Unmatched[];
  readonly unmatchedTips: readonly Unmatched[];
  /** Tips that lost to the one that was kept: add them to the scope's `drop`. */
  readonly leftOut: readonly string[];
  /** Names that the user decided match nothing. */
  readonly ignored: readonly string[];
  /** Names whose decision is not used, as this network has none of its tips. */
  readonly staleDecisions: readonly string[];
  /** How many more tips would be matched, or asked about, if matching by binomial were turned on. */
  readonly binomialOffer: number;
}

/** A species' own row comes before those of its subspecies and populations, unless a tip may be one of these. */
function preferSpecies(names: string[], binomial: string, labels: readonly string[]): string[] {
  const own = names.filter((name) => looseName(name) === looseName(binomial));
  if (own.length !== 1 || names.length === 1) return names;
  const wordsIn = (texts: readonly string[]): string[] =>
    texts
      .join(' ')
      .toLowerCase()
      .match(/\p{L}{3,}/gu) ?? [];
  const ofSpecies = wordsIn(own);
  const ofTips = wordsIn(labels);
  return wordsIn(names).some((word) => !ofSpecies.includes(word) && ofTips.includes(word)) ? names : own;
}

/** Pairs the unmatched tips of each binomial with its unmatched names, or else with its one matched name. */
function binomialGroups(
  matching: Matching,
  names: Iterable<string>,
  mayShare = false,
): [string[], number[]][] {
  const { tips, isTaken, matches } = matching;
  const free = groupsByKey(tips.keys(), (tip) => (isTaken[tip] ? undefined : binomialOf(tips[tip])));
  const written = new Map<string, string[]>();
  for (const name of free.size === 0 ? [] : names) {
    const key = binomialOf(name);
    if (key !== undefined && free.has(key)) append(written, key, name);
  }
  return [...written].flatMap(([key, all]): [string[], number[]][] => {
    const open = all.filter((name) => !matching.isSettled(name));
    const fitting = free.get(key) ?? [];
    const labels = fitting.map((tip) => tips[tip]);
    if (open.length > 0) return [[mayShare ? open : preferSpecies(open, key, labels), fitting]];
    const earlier = all.length === 1 ? matches.get(all[0]) : undefined;
    // A name that is more than a binomial, such as a subspecies, says nothing of other tips.
    const isPlain =
      earlier !== undefined && earlier.by !== 'decision' && looseName(all[0]) === looseName(key);
    return isPlain ? [[all, [...earlier.tips, ...fitting]]] : [];
  });
}

interface Options {
  /** Whether several names with one binomial may all go to its tip, as in records of occurrence. */
  readonly mayShare?: boolean;
}

/** Finds the tips of written names: by the user's decisions, the table of names, spelling, and then binomial. */
export function matchWritten(
  written: Iterable<string>,
  tips: readonly string[],
  { table = [], binomial = false, several, decisions = [] }: NameSettings = {},
  { mayShare = false }: Options = {},
): Matching {
  const names: ReadonlySet<string> = written instanceof Set ? written : new Set(written);
  const index = new NameIndex(tips);
  const findAll = (labels: readonly string[]): number[] => [
    ...new Set(labels.flatMap((label) => index.find(label) ?? [])),
  ];
  const matching = new Matching(tips, several);
  const { ignored, staleDecisions } = matching;
  for (const decision of new Map(decisions.map((one) => [one.name, one])).values()) {
    if (!names.has(decision.name)) continue;
    const found = findAll(decision.tips);
    if (found.length === 0) (decision.tips.length === 0 ? ignored : staleDecisions).push(decision.name);
    if (found.length === 0 && decision.tips.length > 0) continue;
    matching.match(decision.name, found, 'decision');
    matching.leaveOut(findAll(decision.leaveOut ?? []).filter((tip) => !found.includes(tip)));
  }

  const isDecided = matching.isTaken.slice();
  const isRenamed = new Uint8Array(tips.length);
  const tabled = new Map<string, number[]>();
  for (const pair of table) {
    const tip = index.find(pair.tip);
    if (tip === undefined || (isDecided[tip] && !mayShare)) continue;
    isRenamed[tip] = 1;
    append(tabled, looseName(pair.name), tip);
  }
  for (const name of names) {
    if (matching.isSettled(name)) continue;
    const found = index.find(name);
    const tip = found !== undefined && (mayShare || !isDecided[found]) ? found : undefined;
    const listed = tabled.size === 0 ? undefined : tabled.get(looseName(name));
    if (listed !== undefined) {
      const fitting = new Set(tip === undefined || isRenamed[tip] ? listed : [tip, ...listed]);
      matching.offer([name], [...fitting], 'table', mayShare);
    } else if (tip !== undefined) matching.match(name, [tip], tips[tip] === name ? 'exact' : 'loose');
  }
  for (const [some, fitting] of binomial ? binomialGroups(matching, names, mayShare) : [])
    matching.offer(some, fitting, 'binomial', mayShare);
  return matching;
}

/** Matches as `matchWritten` does, and adds what is left on each side and what might settle it. */
export function resolveNames(
  written: Iterable<string>,
  tips: readonly string[],
  settings: NameSettings = {},
  options: Options = {},
): Resolution {
  const names = new Set(written);
  const matching = matchWritten(names, tips, settings, options);
  let binomialOffer = 0;
  for (const [, fitting] of settings.binomial ? [] : binomialGroups(matching, names))
    binomialOffer += fitting.filter((tip) => !matching.isTaken[tip]).length;
  const freeNames = [...names].filter((name) => !matching.isSettled(name));
  const freeTips = tips.filter((_, tip) => !matching.isTaken[tip]);
  const { matches, ambiguous, leftOut, ignored, staleDecisions } = matching;
  const unmatchedNames = withSuggestions(freeNames, freeTips);
  const unmatchedTips = withSuggestions(freeTips, freeNames);
  return {
    matches,
    ambiguous,
    unmatchedNames,
    unmatchedTips,
    leftOut,
    ignored,
    staleDecisions,
    binomialOffer,
  };
}
