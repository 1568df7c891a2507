import { toNumber } from '../../../base/arithmetic/numeral';
import { formatScore } from '../../../base/words/numbers';
import { countOf } from '../../../base/words/words';
import { curveSvg } from '../../figure/curve-svg';
import { figureParts, type Figure } from '../../figure/figure';
import { markup, type Content, type Markup } from '../../figure/markup';
import { CITATION, describeChoices, describeMethods, describeSource, provenance } from '../content/prose';
import type { Report } from '../content/report';
import { answer, selectionSection } from './answer';
import { createNamer, lead, section } from './elements';
import { chosenSection, othersSection } from './species';
import { structureSection } from './structure';
import { STYLE } from './style';

function figureSection(figure: Figure): Markup {
  const parts = figureParts(figure);
  return section(
    'The network',
    parts.length === 1,
    parts.length > 1 &&
      lead(
        'Chosen species are marked with a dot, and kept branches are bold. The legend follows the figure.',
      ),
    markup`<figure>${parts}</figure>`,
  );
}

function curveSection({ curves, problem: { budget }, solution, total }: Report): Content {
  if (curves === undefined) return undefined;
  const { best, others, atBudget } = curves;
  const data = { kind: budget.kind, points: best.points, comparison: others.points, total };
  const unproved = best.points.filter(({ status }) => status === 'bounded').length;
  const versus = (other: number): string => {
    const [its, ours] = [other, solution.score].map(formatScore);
    return its === ours ? 'does as well' : `scores ${its}, against ${ours}`;
  };
  const remarks = [
    best.sample,
    unproved > 0 && `The best choice is not proved at ${countOf(unproved, 'budget')}.`,
    'Greedy choice adds, one at a time, the species that gains the most for what it uses of the budget.',
    'Its line is hidden where it comes close to the best.',
    atBudget && `At this budget greedy choice ${versus(atBudget.greedy)}.`,
    `Random choice: ${others.randomMethod.replace(/^T/, 't')}`,
  ];
  return section(
    'Diversity kept against the budget',
    true,
    markup`<figure>${curveSvg(data, { budget: toNumber(String(budget.amount)), score: solution.score })}</figure>`,
    markup`<p class="muted">${remarks.filter(Boolean).join(' ')}</p>`,
  );
}

function assumptionsSection(report: Report): Markup {
  const notes = [...new Set([...report.notices.map(({ message }) => message), ...describeChoices(report)])];
  return section(
    'Assumptions and edits',
    notes.length <= 5,
    notes.length === 0
      ? markup`<p>The network was used as the file gives it: nothing was assumed or changed.</p>`
      : markup`<ul class="notes">${notes.map((note) => markup`<li>${note}</li>\n`)}</ul>`,
  );
}

function provenanceSection(report: Report): Markup {
  const { text, remarks } = report.command;
  return section(
    'Provenance',
    true,
    markup`<table class="facts"><tbody>${provenance(report).map(([name, value]) => markup`<tr><th scope="row">${name}</th><td>${value}</td></tr>\n`)}</tbody></table>`,
    lead('To repeat this report, run this in the folder of the input. ', remarks.join(' ')),
    markup`<pre>${text}</pre>`,
  );
}

/** One file with no script and no outside resource. */
export function reportHtml(report: Report, figure: Figure): string {
  const namer = createNamer(figure.isItalic);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>NetPD report: ${describeSource(report)}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${[
  answer(report, namer),
  figureSection(figure),
  curveSection(report),
  chosenSection(report, namer),
  selectionSection(report, namer),
  structureSection(report, namer),
  assumptionsSection(report),
  section('Methods', true, markup`<p>${describeMethods(report)}</p>\n<p class="muted">${CITATION}</p>`),
  provenanceSection(report),
  othersSection(report, namer),
]}</main>
</body>
</html>
`.text;
}
