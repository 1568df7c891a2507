import type { Replacement } from '../../analyse/answer/replacements';
import { leadingWhole, leadingWords, leadsWithLoss, type DiversityScale } from '../../analyse/scale';
import { formatCount, formatNumber, formatShare } from '../../base/words/numbers';
import { countOf, listOf } from '../../base/words/words';
import { CANDIDATE_KINDS, type Noun } from '../../model/candidate-kinds';
import { showPart } from './answer';
import { showScore } from './scores';

/** A site is `replaceable` in a sentence if it is proved that little is lost without it. */
type Verdict = Replacement['verdict'] | 'replaceable';

/** The least loss, as a share of the whole that results lead with, that makes a site irreplaceable in a sentence. */
const LOSS_THAT_MATTERS = 0.01;
const SHOWN_LOSS = formatShare(LOSS_THAT_MATTERS);

/** The label of each verdict, and what is said of one and of several that have it, in the order of a summary. */
const VERDICTS: Record<Verdict, { label: string; one: string; many: string }> = {
  irreplaceable: { label: 'Irreplaceable', one: 'is irreplaceable', many: 'are irreplaceable' },
  replaceable: {
    label: 'Replaceable',
    one: `can be replaced at a loss of under ${SHOWN_LOSS}`,
    many: `can each be replaced at a loss of under ${SHOWN_LOSS}`,
  },
  tied: {
    label: 'Has substitutes',
    one: 'has an equally good substitute',
    many: 'have equally good substitutes',
  },
  'nearly-tied': {
    label: 'Near substitute',
    one: 'has a nearly equal substitute',
    many: 'have nearly equal substitutes',
  },
  'must-keep': { label: 'Must keep', one: 'must be kept', many: 'must be kept' },
  needed: {
    label: 'Needed',
    one: 'is needed for species that must be secured',
    many: 'are needed for species that must be secured',
  },
  unproved: { label: 'Not settled', one: 'is not settled', many: 'are not settled' },
};

export const IRREPLACEABLE = VERDICTS.irreplaceable.label;
export const UNSETTLED = VERDICTS.unproved.label;

/** Whether the verdict turns on the size of the loss. */
function isJudgedByLoss({ verdict }: Replacement, noun: Noun): boolean {
  return CANDIDATE_KINDS[noun].isJudgedByLoss && ['irreplaceable', 'unproved'].includes(verdict);
}

function spokenVerdict(row: Replacement, noun: Noun, scale: DiversityScale): Verdict {
  if (!isJudgedByLoss(row, noun)) return row.verdict;
  const matters = LOSS_THAT_MATTERS * leadingWhole(scale);
  if (row.lossAtMost < matters) return 'replaceable';
  return row.lossAtLeast >= matters ? 'irreplaceable' : 'unproved';
}

/** The verdict on one member of a set, in a few words. */
export function verdictLabel(row: Replacement, noun: Noun, scale: DiversityScale): string {
  return VERDICTS[spokenVerdict(row, noun, scale)].label;
}

/** "3 species are irreplaceable and 1 has an equally good substitute." Members with no row are not settled. */
export function summariseVerdicts(
  rows: readonly Replacement[],
  members: number,
  noun: Noun,
  scale: DiversityScale,
): string {
  const spoken = rows.map((row) => spokenVerdict(row, noun, scale));
  const counts = Object.entries(VERDICTS).flatMap(([verdict, words]) => {
    const count =
      spoken.filter((one) => one === verdict).length + (verdict === 'unproved' ? members - rows.length : 0);
    return count === 0 ? [] : { count, predicate: count === 1 ? words.one : words.many };
  });
  if (counts.length === 1) return `${members === 1 ? 'It' : 'All'} ${counts[0].predicate}.`;
  return `${listOf(counts.map(({ count, predicate }, i) => `${i === 0 ? countOf(count, noun) : formatCount(count)} ${predicate}`))}.`;
}

/** What "irreplaceable" means, if it is said of any of these. */
export function defineIrreplaceable(
  rows: readonly Replacement[],
  noun: Noun,
  scale: DiversityScale,
): string | undefined {
  if (!rows.some((row) => spokenVerdict(row, noun, scale) === 'irreplaceable')) return undefined;
  return CANDIDATE_KINDS[noun].isJudgedByLoss
    ? `Without an irreplaceable one, every set falls behind by at least ${SHOWN_LOSS} of ${leadingWords(scale).whole}.`
    : 'Without an irreplaceable one, every set keeps less.';
}

/** What is lost if a member of the set is excluded and the rest are chosen again. */
export function describeLoss(row: Replacement, scale: DiversityScale, unit: string | undefined): string {
  const { verdict, status, loss, lossAtLeast, lossAtMost } = row;
  if (verdict === 'must-keep') return 'It must be kept, so it is in every set and counts towards the budget.';
  if (verdict === 'needed')
    return 'Without it, no set within the budget secures every species that must be secured.';
  if (lossAtMost === Infinity)
    return 'Without it, no set that secures the species that must be secured was found in the time allowed.';
  if (verdict === 'tied') return 'Nothing is lost without it.';
  const show = (part: number): string => showScore(part, { total: leadingWhole(scale), unit });
  const lost = (part: number): string =>
    `${showPart(scale, part)} of ${leadingWords(scale).whole} (${show(part)}) is ${leadsWithLoss(scale) ? 'no longer averted' : 'lost'}`;
  if (status === 'bounded')
    return `Without it, at most ${lost(lossAtMost)}, and at least ${show(lossAtLeast)}: the search ended before it could tell more.`;
  return `Without it, ${lost(loss)}${verdict === 'nearly-tied' ? ', which is as small as the rounding of branch lengths' : ''}.`;
}

/** The loss and the exchange in a few words, for a cell of a table. `list` writes the first names of so many. */
export function briefReplacement<List>(
  row: Replacement,
  noun: Noun,
  list: (some: readonly number[], count: number) => List,
): (string | List)[] {
  const { verdict, status, added, dropped, substitutes } = row;
  const [loss, least, most] = [row.loss, row.lossAtLeast, row.lossAtMost].map((value) =>
    formatNumber(value, 3),
  );
  if (verdict === 'must-keep' || verdict === 'needed') return [VERDICTS[verdict].label];
  if (row.lossAtMost === Infinity) return [verdict === 'unproved' ? UNSETTLED : `Loses at least ${least}`];
  if (verdict === 'tied' && substitutes.length > 0)
    return ['Equally good: ', list(substitutes, row.substituteCount)];
  const outcomes = {
    tied: 'Nothing is lost',
    'nearly-tied': `${VERDICTS['nearly-tied'].label}: loses ${loss}`,
    irreplaceable: `Loses ${status === 'proved' ? loss : `${least} to ${most}`}`,
    unproved: `${isJudgedByLoss(row, noun) ? 'Loses' : `${UNSETTLED}: loses`} at most ${most}`,
  };
  return [
    `${outcomes[verdict]}. `,
    ...(added.length > 0 ? ['Next best: ', list(added, added.length)] : ['Nothing takes its place']),
    ...(dropped.length > 0 ? [', also dropping ', list(dropped, dropped.length)] : []),
  ];
}
