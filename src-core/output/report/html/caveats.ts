import { formatCount, formatShare } from '../../../base/words/numbers';
import { capitalise, countOf, listOf } from '../../../base/words/words';
import { describeSource } from '../../../input/calibration/describe-calibration';
import { assumptionLabel } from '../../../model/assumptions';
import { asksForEveryTarget } from '../../../model/study';
import { markup } from '../../figure/markup';
import { describeExpectation } from '../../wording/expectation';
import { describeProof } from '../../wording/proof';
import type { Report } from '../content/report';
import type { Block } from './elements';
import { clipAll, LINE, linesOf } from './text-limits';

/** The characters that all the lines together may take. */
const ROOM = 11 * LINE;

type Line = readonly [kind: 'optimal' | 'bounded' | 'warning' | 'assumption', label: string, text: string];

/** A proof holds only among the sets that these allow. */
function constraints({ problem: { model }, noun, sites, study }: Report): Line[] {
  const counted = (status: string): number =>
    (sites?.model.sites ?? model.traits).filter((one) => one.status === status).length;
  const kept = counted('keep');
  const excluded = counted('exclude');
  const secured = sites?.model.speciesModel.traits.filter(({ status }) => status === 'keep').length ?? 0;
  const parts = [
    kept > 0 && `${countOf(kept, noun)} had to be chosen`,
    excluded > 0 && `${countOf(excluded, noun)} could not be chosen`,
    asksForEveryTarget(study.budget) && 'every target had to be met',
    secured > 0 && `${formatCount(secured)} species had to be secured`,
  ].filter((part) => part !== false);
  return parts.length === 0 ? [] : [['assumption', 'Constraints', `${capitalise(listOf(parts))}.`]];
}

function lengths({ rules, calibration }: Report): Line[] {
  if (calibration) {
    const fit = `the fit explains ${formatShare(calibration.explained)} of the variance in the distances`;
    return [['assumption', 'Lengths', `Estimated from ${describeSource(calibration)}; ${fit}.`]];
  }
  if (rules === undefined) return [];
  const doAgree = rules.verdict === 'same' || rules.verdict === 'equally-good';
  return [[doAgree ? 'assumption' : 'warning', 'Lengths', rules.message]];
}

/** The proof, and beside it all that could change the answer. */
export function proofAndCaveats(report: Report): Block {
  const { solution, assumptions, expectation, total, study } = report;
  const proof = describeProof(solution, report);
  const lines: Line[] = [
    [solution.status, proof.headline, proof.reason],
    ...assumptions.map((assumption): Line => [
      assumption.isWarning ? 'warning' : 'assumption',
      assumptionLabel(assumption),
      assumption.message,
    ]),
    ...lengths(report),
    ...constraints(report),
  ];
  if (expectation)
    lines.push([
      'assumption',
      'Uncertain survival',
      describeExpectation(expectation, total, { total, unit: study.unit }),
    ]);
  const texts = clipAll(
    lines.map(([, , text]) => text),
    ROOM,
  );
  const isDoubtful = lines.some(([kind]) => kind === 'warning' || kind === 'bounded');
  const paragraphs = lines.map(
    ([kind, label], i) => markup`<p class="${kind}"><strong>${label}.</strong> ${texts[i]}</p>\n`,
  );
  return {
    content: markup`<div class="caveats${isDoubtful && ' doubtful'}">\n${paragraphs}</div>\n`,
    height: lines.reduce((sum, [, label], i) => sum + 2 + 16 * linesOf(label + texts[i], 1.08 * LINE), 14),
  };
}
