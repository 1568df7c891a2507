import { formatNumber, formatShare } from '../../src-core/base/words/numbers';
import { listed, quoted } from '../../src-core/base/words/quoting';
import { countOf } from '../../src-core/base/words/words';
import { GENE_REASONS } from '../../src-core/input/calibration/distance-data';
import type { Calibration } from '../../src-core/model/calibration';
import { calibrationInUse } from '../../src-core/model/study';
import { fitJson } from '../../src-core/output/report/json-shapes';
import type { OpenNetwork } from './study/open-network';

function fitInUse({ study, completed }: OpenNetwork): Calibration | undefined {
  return calibrationInUse(study.completion, completed.notices)?.fit;
}

/** The field `calibration`, if lengths were estimated.  */
export function calibrationJson(opened: OpenNetwork): object {
  const fit = fitInUse(opened);
  return { calibration: fit && fitJson(fit) };
}

export function calibrationText(opened: OpenNetwork): string[] {
  const fit = fitInUse(opened);
  if (fit === undefined) return [];
  const age = fit.scaledTo === undefined ? formatNumber(fit.rootAge, 5) : `${fit.scaledTo.age}, as given`;
  const isPruned = opened.completed.network.nodeCount < fit.ages.length;
  const leftOut = fit.genes?.leftOut ?? [];
  const genes = listed(leftOut, ({ name, reason }) => `${quoted(name)} ${GENE_REASONS[reason]}`);
  return [
    `The estimated lengths explain ${formatShare(fit.explained)} of the variance in the distances. ` +
      `The root's age${isPruned ? ', before any tip is left out,' : ''} is ${age}.`,
    ...(leftOut.length === 0
      ? []
      : [`${countOf(leftOut.length, 'gene is', 'genes are')} not used: ${genes}.`]),
  ];
}
