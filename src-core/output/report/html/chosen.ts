import { leadingWords } from '../../../analyse/scale';
import { capitalise } from '../../../base/words/words';
import { pluralNoun } from '../../../model/candidate-kinds';
import { namesOf } from '../../../model/problem';
import { allowsAllSites } from '../../../model/site-model';
import { markup, type Content, type Markup } from '../../figure/markup';
import { describeReach, showLeadingShare } from '../../wording/answer';
import { briefReplacement, defineIrreplaceable, summariseVerdicts } from '../../wording/replacements';
import { describeElsewhere } from '../../wording/targets';
import type { SetMember } from '../content/choice';
import type { Report } from '../content/report';
import {
  lead,
  nameList,
  nameWriterFor,
  numberColumn,
  percentColumn,
  restNote,
  scoreColumn,
  section,
  SHORT_TABLE,
  table,
} from './elements';
import { memberLayoutOf } from './member-layout';
import { isLargePlan, planTotals } from './plan';
import { soleProtectors } from './sites';
import { clipText, fitting, textSize } from './text-limits';

/** The characters that the names in one cell may take. */
const ROOM_FOR_NAMES = 36;

function replacementCell({ problem: { model }, noun }: Report, { replacement }: SetMember): Content {
  if (replacement === undefined) return markup`<span class="muted">Not examined</span>`;
  return briefReplacement(replacement, noun, (some, count) =>
    nameList(nameWriterFor(noun), fitting(namesOf(model, some.slice(0, 3)), ROOM_FOR_NAMES, textSize), count),
  );
}

/** The characters that a row may take, by which the table is cut to its pages. */
function rowSize({ problem: { model } }: Report, { name, replacement }: SetMember): number {
  const first = (some: readonly number[] = []): number =>
    some.length === 0 ? 0 : Math.min(70, 20 + textSize(model.names[some[0]]));
  const others = first(replacement?.added) + first(replacement?.dropped);
  const size = Math.max(
    60,
    2 * Math.min(textSize(name), 60),
    30 + Math.max(others, first(replacement?.substitutes)),
  );
  // Long names wrap badly in narrow columns.
  return 2 * size - 60;
}

/** How many members of the set the body of the report lists. */
export function countListed(report: Report): number {
  if (isLargePlan(report)) return 0;
  return fitting(report.members, memberLayoutOf(report).room, (member) => rowSize(report, member)).length;
}

export function chosenTable(report: Report, from: number, to?: number): Markup {
  const { members, study } = report;
  const rows = members.slice(from, to);
  const described = [numberColumn(members), ...memberLayoutOf(report).columns()];
  if (members[0].adds === undefined) return table(rows, described);
  let sum = report.reserves?.score ?? report.unprotected;
  const scoreSoFar = new Map(members.map((member) => [member, (sum += member.adds ?? 0)]));
  return table(rows, [
    ...described,
    scoreColumn('Adds', study.unit, rows, ({ adds }) => adds),
    percentColumn(`${capitalise(leadingWords(report).done)} so\u00a0far`, (member) =>
      showLeadingShare(report, scoreSoFar.get(member) ?? 0),
    ),
    { heading: 'If it is excluded', kind: 'prose', cell: (member) => replacementCell(report, member) },
  ]);
}

/** Whether other sets would do as well: dated trees are full of ties. */
function summary(report: Report): string {
  const { members, noun, study, sites, reachable } = report;
  const rows = members.flatMap(({ replacement }) => replacement ?? []);
  const showsLoss = !isLargePlan(report) && rows.some(({ verdict }) => verdict === 'irreplaceable');
  return [
    summariseVerdicts(rows, members.length, noun, report),
    defineIrreplaceable(rows, noun, report),
    showsLoss && study.unit && `Losses are in ${clipText(study.unit, 20)}.`,
    sites &&
      reachable !== undefined &&
      `${describeReach(report, reachable, allowsAllSites(sites.model))} The best set for a larger budget may drop some of these.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function chosenSection(report: Report): Content {
  const { members, noun } = report;
  if (members.length === 0) return undefined;
  const heading = `The chosen ${pluralNoun(noun)}`;
  if (isLargePlan(report))
    return section(heading, true, markup`<p class="lead">${summary(report)}</p>`, planTotals(report));
  const listed = countListed(report);
  return section(
    heading,
    listed <= SHORT_TABLE,
    members[0].adds !== undefined && [
      markup`<p class="lead">${summary(report)}</p>`,
      lead(
        'Each is listed ',
        soleProtectors(report).length > 0 &&
          `with the species that are in ${describeElsewhere(report)} (“only here”), `,
        'with what it adds to those above it, and with what happens if it is excluded and the rest are chosen again. ',
        'Two substitutions that are each harmless may not be so together.',
      ),
    ],
    chosenTable(report, 0, listed),
    restNote(report, listed, members.length),
  );
}
