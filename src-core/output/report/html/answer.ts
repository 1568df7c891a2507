import type { Replacement } from '../../../analyse/replacements';
import { formatAmount, formatCount, formatScore } from '../../../base/words/numbers';
import { countOf, listOf } from '../../../base/words/words';
import type { Assumption } from '../../../model/assumptions';
import { markup, type Content, type Markup } from '../../figure/markup';
import { describeExpectation } from '../../wording/expectation';
import { describeProof } from '../../wording/proof';
import { describeAnswer, describeChoices, describeSource, headline, shareKept } from '../content/prose';
import type { Report } from '../content/report';
import { section, type NameMarkup } from './elements';

const MOST_NAMES = 30;

function comparisons(report: Report): string {
  const { curves, unprotected, notices } = report;
  const notes = notices.length + describeChoices(report).length;
  return [
    curves?.atBudget && `A random choice keeps ${shareKept(report, curves.atBudget.random)} on average.`,
    unprotected > 0 && `With no protection at all, ${shareKept(report, unprotected)} is kept.`,
    notes > 0 && `See the ${notes === 1 ? 'note' : countOf(notes, 'note')} under “Assumptions and edits”.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Whether other sets would do as well: dated trees are full of ties. */
function describeTies({ species }: Report): string {
  const count = (verdict: Replacement['verdict'], one: string, several: string): string[] => {
    const found = species.filter(({ replacement }) => replacement?.verdict === verdict).length;
    return found === 0 ? [] : [`${formatCount(found)} ${found === 1 ? one : several}`];
  };
  const kinds = [
    ...count('irreplaceable', 'is irreplaceable', 'are irreplaceable'),
    ...count('tied', 'has an equally good substitute', 'have equally good substitutes'),
    ...count('nearly-tied', 'has an almost equal substitute', 'have almost equal substitutes'),
    ...count('must-keep', 'must be kept', 'must be kept'),
  ];
  return kinds.length === 0 ? '' : `Of these species, ${listOf(kinds)}.`;
}

function assumption({ message, isWarning }: Assumption): Markup {
  return markup`<p class="assumption${isWarning && ' warning'}"><strong>${isWarning ? 'Warning' : 'Assumption'}.</strong> ${message}</p>\n`;
}

export function answer(report: Report, namer: NameMarkup): Markup {
  const { solution, expectation, assumptions } = report;
  const proof = describeProof(solution);
  const chosen = report.species.filter((species) => species.chosen);
  const more = chosen.length - MOST_NAMES;
  return markup`<header>
<p class="muted">NetPD report · <bdi>${describeSource(report)}</bdi></p>
<h1>${headline(report)}</h1>
<p>${describeAnswer(report)} ${comparisons(report)}</p>
${expectation && markup`<p>${describeExpectation(expectation, report.total)}</p>\n`}${assumptions.map(assumption)}<ul class="names">${chosen.slice(0, MOST_NAMES).map(({ name }) => markup`<li>${namer([name])}</li>`)}${more > 0 && markup`<li>and ${formatCount(more)} more</li>`}</ul>
<p>${describeTies(report)}</p>
<p class="proof ${solution.status}"><strong>${proof.headline}.</strong> ${proof.detail}</p>
</header>\n`;
}

const SELECTION_VERDICTS = {
  optimal: 'No set for the same budget keeps more.',
  beaten: 'A better set exists for the same budget.',
  unproved: 'No better set was found for the same budget, but none was ruled out.',
  'breaks-rules': 'It lacks a species that must be kept, or holds an excluded one.',
};

export function selectionSection(report: Report, namer: NameMarkup): Content {
  const { selection, problem } = report;
  if (selection === undefined) return undefined;
  const { species, score, cost, optimum, verdict } = selection;
  const keeps = (some: number): string => `keeps ${shareKept(report, some)} (${formatScore(some)})`;
  return section(
    'My selection',
    species.length <= MOST_NAMES,
    markup`<p>${namer(species.map((one) => problem.model.network.species[one]))}</p>`,
    markup`<p>This list of ${countOf(species.length, 'species')} ${problem.budget.kind === 'money' && `costs ${formatAmount(cost)} and `}${keeps(score)}. ${SELECTION_VERDICTS[verdict]}`,
    optimum.score > score && verdict !== 'optimal' && ` The best one found ${keeps(optimum.score)}.`,
    markup`</p>`,
  );
}
