import { leadingWords, leadsWithLoss } from '../../../analyse/scale';
import { formatCount } from '../../../base/words/numbers';
import { markup, type Content } from '../../figure/markup';
import { showLeadingShare } from '../../wording/answer';
import { shareKept } from '../content/prose';
import type { Report } from '../content/report';
import { aligned } from './elements';

type KeyFigure = readonly [value: string, meaning: string];

/** How many of the chosen species are proved to have no substitute as good, if all were settled. */
function irreplaceable({ species, sites }: Report): KeyFigure[] {
  const verdicts = species.flatMap(({ chosen, replacement }) =>
    chosen ? (replacement?.verdict ?? 'unproved') : [],
  );
  if (sites || verdicts.length === 0 || verdicts.includes('unproved')) return [];
  const count = verdicts.filter((verdict) => verdict === 'irreplaceable').length;
  return [
    [
      `${formatCount(count)} of ${formatCount(verdicts.length)}`,
      `chosen species ${count === 1 ? 'is' : 'are'} irreplaceable`,
    ],
  ];
}

/** How many species meet their targets or, with none, are in the sites. */
function speciesInSites({ sites, targets, reserves, protectedSpecies, species }: Report): KeyFigure[] {
  if (sites === undefined) return [];
  if (targets) {
    const before = reserves?.targets ? `, up from ${formatCount(reserves.targets.met)}` : '';
    return [[formatCount(targets.met), `of ${formatCount(targets.total)} range targets are met${before}`]];
  }
  const verb = sites.model.occurrences.presence ? 'may be' : 'are';
  const where = `the chosen sites${reserves ? ' and the reserves' : ''}`;
  return [
    [formatCount(protectedSpecies.length), `of ${formatCount(species.length)} species ${verb} in ${where}`],
  ];
}

/** The answer beside what other ways of choosing would get, in at most four numbers. */
export function keyFigures(report: Report): Content {
  const { solution, unprotected, curves, topOfList, reserves } = report;
  if (curves?.atBudget === undefined && report.targets === undefined) return undefined;
  const { random, richest } = curves?.atBudget ?? {};
  const { done, whole } = leadingWords(report);
  const by = (score: number | undefined, way: string): KeyFigure[] =>
    score === undefined ? [] : [[showLeadingShare(report, score), `${done} by ${way}`]];
  const figures: KeyFigure[] = [
    [
      showLeadingShare(report, solution.score),
      `of ${whole} is ${done} by this set${reserves ? ' and the reserves' : ''}`,
    ],
    ...by(reserves?.score, 'the reserves alone'),
    ...speciesInSites(report),
    ...by(topOfList?.score, 'the top of the EDGE2 list'),
    ...by(richest, `${reserves ? 'adding ' : ''}the sites with the most species`),
    ...by(report.reachable, 'all the sites together'),
    ...by(random, 'a random choice, on average'),
    ...(leadsWithLoss(report)
      ? [
          [
            shareKept(report, solution.score),
            `of the diversity is kept, up from ${shareKept(report, unprotected)}`,
          ] as const,
        ]
      : []),
    ...irreplaceable(report),
  ];
  return markup`<dl class="key">${figures.slice(0, 4).map(([value, meaning]) => markup`<div><dt>${meaning}</dt><dd>${aligned(value)}</dd></div>`)}</dl>\n`;
}
