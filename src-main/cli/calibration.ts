import { toNumber } from '../../src-core/base/arithmetic/numeral';
import { formatNumber, formatShare } from '../../src-core/base/words/numbers';
import type { Calibration } from '../../src-core/model/calibration';
import type { OpenNetwork } from './study/open-network';

function fitInUse({ study, completed }: OpenNetwork): Calibration | undefined {
  return completed.notices.some(({ code }) => code === 'calibrated')
    ? study.completion.calibration?.fit
    : undefined;
}

/** The field `calibration`, if lengths were estimated. Only `rootAge` follows --root-age. */
export function calibrationJson(opened: OpenNetwork): object {
  const fit = fitInUse(opened);
  if (fit === undefined) return {};
  const { sumOfSquares, rootAge, explained, scaledTo, pairs, undetermined, genes } = fit;
  return {
    calibration: {
      sumOfSquares,
      rootAge: scaledTo === undefined ? rootAge : toNumber(scaledTo.age),
      explained,
      fittedRootAge: rootAge,
      pairs,
      undeterminedAges: undetermined.length,
      genes,
    },
  };
}

export function calibrationText(opened: OpenNetwork): string[] {
  const fit = fitInUse(opened);
  if (fit === undefined) return [];
  const age = fit.scaledTo === undefined ? formatNumber(fit.rootAge, 5) : `${fit.scaledTo.age}, as given`;
  return [
    `The estimated lengths explain ${formatShare(fit.explained)} of the variance in the distances. The root's age is ${age}.`,
  ];
}
