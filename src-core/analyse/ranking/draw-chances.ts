import type { Random } from '../../base/random';
import type { SpeciesRow } from '../../model/model';
import { riskOf, RISKS, type Risk } from '../../model/red-list';

/** A quartic within 0.005 of the published EDGE2 curve, from the constant up. Each category has a fifth of (0, 1). */
const CURVE = [0.0017722265, 0.6797390564, -1.5924592751, 2.46517368, -0.2305160345];
const HIGHEST = 0.9999;

/**
 * A chance of survival from the category's part of EDGE2's curve or, for an unassessed species, from all of it
 * unless `unassessed` is given. Undefined where the chance is fixed: by the row's own baseline, or by extinction.
 */
export function drawBaseline(
  row: SpeciesRow | undefined,
  unassessed: Risk | undefined,
  random: Random,
): number | undefined {
  if (row?.baseline !== undefined || row?.category === 'EX') return undefined;
  const risk = riskOf(row?.category) ?? unassessed;
  const place = risk === undefined ? random.share() : (RISKS.indexOf(risk) + random.share()) / RISKS.length;
  return (
    1 -
    Math.min(
      HIGHEST,
      CURVE.reduceRight((sum, coefficient) => sum * place + coefficient),
    )
  );
}
