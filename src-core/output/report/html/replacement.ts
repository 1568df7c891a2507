import type { Replacement } from '../../../analyse/replacements';
import type { SiteReplacement } from '../../../analyse/sites/site-replacements';
import { formatCount, formatNumber } from '../../../base/words/numbers';
import { listOf } from '../../../base/words/words';
import { nounOf, pluralNoun } from '../../../model/problem';
import { markup, type Content } from '../../figure/markup';
import type { Report } from '../content/report';
import { clip, fitting, textSize } from './text-limits';
import { nameList, plainName, speciesName } from './elements';

type AnyReplacement = Replacement | SiteReplacement;

/** In characters. */
const ROOM_FOR_NAMES = 36;

/** A table cell: what happens if a chosen species or site cannot be had. */
export function ifExcluded({ problem, sites }: Report, replacement: AnyReplacement | undefined): Content {
  if (replacement === undefined) return markup`<span class="muted">Not examined</span>`;
  const { verdict, status, loss, lossAtLeast, lossAtMost, added, dropped, substitutes } = replacement;
  const names = (some: readonly number[], total = some.length): Content => {
    const labels = some.slice(0, 3).map((one) => problem.model.network.species[one]);
    return nameList(sites ? plainName : speciesName, fitting(labels, ROOM_FOR_NAMES, textSize), total);
  };
  const swap = [
    added.length > 0 ? ['Next best: ', names(added)] : 'Nothing takes its place',
    dropped.length > 0 && [', also dropping ', names(dropped)],
  ];
  const [lost, least, most] = [loss, lossAtLeast, lossAtMost].map((value) => formatNumber(value, 3));
  switch (verdict) {
    case 'must-keep':
      return 'Must be kept';
    case 'needed':
      return markup`<strong>Needed</strong> to cover the species that must be kept`;
    case 'tied':
      if (substitutes.length > 0) return ['Equally good: ', names(substitutes, replacement.substituteCount)];
      return ['Nothing is lost. ', swap];
    case 'nearly-tied':
      return [`Almost a tie: loses ${lost}. `, swap];
    case 'irreplaceable':
      if (lossAtMost === Infinity) return `Loses at least ${least}`;
      return [`Loses ${status === 'proved' ? lost : `${least} to ${most}`}. `, swap];
    case 'unproved':
      return lossAtMost === Infinity ? 'Not settled' : [`Not settled: loses at most ${most}. `, swap];
  }
}

/** Whether other sets would do as well: dated trees are full of ties. */
export function describeTies(
  { problem, study }: Report,
  rows: readonly { replacement?: AnyReplacement }[],
): string {
  const count = (verdict: AnyReplacement['verdict'], one: string, several = one): string[] => {
    const found = rows.filter(({ replacement }) => (replacement?.verdict ?? 'unproved') === verdict).length;
    return found === 0 ? [] : [`${formatCount(found)} ${found === 1 ? one : several}`];
  };
  const kinds = [
    ...count('irreplaceable', 'is irreplaceable', 'are irreplaceable'),
    ...count('tied', 'has an equally good substitute', 'have equally good substitutes'),
    ...count('nearly-tied', 'has an almost equal substitute', 'have almost equal substitutes'),
    ...count('must-keep', 'must be kept'),
    ...count('needed', 'is needed for species that must be kept', 'are needed for species that must be kept'),
    ...count('unproved', 'was not settled', 'were not settled'),
  ];
  const hasLoss = rows.some(({ replacement }) => replacement?.verdict === 'irreplaceable');
  const meaning = ` Without an irreplaceable one, every set keeps less.${study.unit ? ` Losses are in ${clip(study.unit, 20)}.` : ''}`;
  return `Of these ${pluralNoun(nounOf(problem.model))}, ${listOf(kinds)}.${hasLoss ? meaning : ''}`;
}

/** The characters that such a cell and its row's own name may take, by which a table is cut to its pages. */
export function rowSize({ problem }: Report, name: string, replacement: AnyReplacement | undefined): number {
  const first = (some: readonly number[] = []): number =>
    some.length === 0 ? 0 : Math.min(70, 20 + textSize(problem.model.network.species[some[0]]));
  const others = first(replacement?.added) + first(replacement?.dropped);
  const size = Math.max(
    60,
    2 * Math.min(textSize(name), 60),
    30 + Math.max(others, first(replacement?.substitutes)),
  );
  // Long names wrap badly in narrow columns.
  return 2 * size - 60;
}
