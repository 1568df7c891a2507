import type { Replacement } from '../../src-core/analyse/replacements';
import { formatCount, formatNumber } from '../../src-core/base/words/numbers';
import { countOf, listOf } from '../../src-core/base/words/words';
import { displayName } from '../../src-core/output/wording/names';
import { showScore } from '../../src-core/output/wording/scores';

export const VERDICT_NAMES: Record<Replacement['verdict'], string> = {
  irreplaceable: 'Irreplaceable',
  'nearly-tied': 'Near substitute',
  tied: 'Has substitutes',
  'must-keep': 'Must keep',
  unproved: 'Not settled',
};

const PHRASES: [Replacement['verdict'], one: string, many: string][] = [
  ['irreplaceable', 'species is irreplaceable', 'species are irreplaceable'],
  ['tied', 'species has an equally good substitute', 'species have equally good substitutes'],
  ['nearly-tied', 'species has a nearly equal substitute', 'species have nearly equal substitutes'],
  ['must-keep', 'species must be kept', 'species must be kept'],
];

export function summarise(checked: readonly Replacement[], total: number): string {
  const [first] = checked;
  const shared = PHRASES.find(([verdict]) => verdict === first.verdict);
  if (shared && checked.length === total && checked.every(({ verdict }) => verdict === first.verdict))
    return `${total === 1 ? shared[1].replace('species', 'It') : shared[2].replace('species', 'All')}.`;
  const parts = PHRASES.flatMap(([verdict, one, many]) => {
    const count = checked.filter((row) => row.verdict === verdict).length;
    return count === 0 ? [] : countOf(count, one, many);
  });
  const open = total - checked.filter(({ verdict }) => verdict !== 'unproved').length;
  if (open > 0) parts.push(countOf(open, 'species is not settled', 'species are not settled'));
  return `${listOf(parts.map((part, i) => (i === 0 ? part : part.replace(' species', ''))))}.`;
}

/** What happens if the species is excluded and the rest are chosen again. */
export function explain(
  row: Replacement,
  names: readonly string[],
  scale: { total: number; unit?: string },
): string {
  const list = (species: readonly number[]): string =>
    listOf(
      species.map((one) => displayName(names[one])),
      8,
    );
  const amount = (loss: number): string =>
    `${formatNumber((100 * loss) / scale.total, 2)}% of all diversity (${showScore(loss, scale)})`;
  const going = row.dropped.length > 0 ? `, and ${list(row.dropped)} would go too` : '';
  const exchange =
    row.added.length > 0 ? `${list(row.added)} would come in${going}.` : `No species would come in${going}.`;
  if (row.verdict === 'must-keep') return 'You marked this species as one that must be kept.';
  if (row.verdict === 'tied') {
    if (row.substituteCount === 0) return `An equally good set does without it: ${exchange}`;
    const more = row.substituteCount - row.substitutes.length;
    const all = [
      ...row.substitutes.map((one) => displayName(names[one])),
      ...(more > 0 ? [`${formatCount(more)} more`] : []),
    ];
    return `Nothing is lost without it: ${all.length > 1 ? 'any one of ' : ''}${listOf(all)} is equally good.`;
  }
  if (row.status === 'bounded') {
    return `Without it, at most ${amount(row.lossAtMost)} is lost, and at least ${showScore(row.lossAtLeast, scale)}: the search ended before it could tell more. ${exchange}`;
  }
  const caveat = row.verdict === 'nearly-tied' ? ', which is as small as the rounding of branch lengths' : '';
  return `Without it, ${amount(row.loss)} is lost${caveat}. ${exchange}`;
}
