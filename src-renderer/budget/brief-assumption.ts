import { formatCount } from '../../src-core/base/words/numbers';
import { countOf } from '../../src-core/base/words/words';
import type { Assumption } from '../../src-core/model/assumptions';
import { asksForRange, isShareOfRange } from '../../src-core/model/range-target';
import type { Study } from '../../src-core/model/study';

interface BriefSources extends Pick<Study, 'redList' | 'sites'> {
  readonly hasTargets: boolean;
  readonly reserveCount: number;
}

function briefRule({ sites, hasTargets }: BriefSources): string {
  const target = sites?.rangeTarget;
  if (!hasTargets) return 'One site is enough';
  return asksForRange(target) && isShareOfRange(target)
    ? `Target: ${target} of range`
    : 'Range targets apply';
}

/** A routine assumption in a few words, if it has such a form. How the sites were read is always said in full. */
export function briefAssumption({ code, counts }: Assumption, sources: BriefSources): string | undefined {
  const { redList, reserveCount } = sources;
  if (code === 'securing-rule') return briefRule(sources);
  if (code === 'reserves') return countOf(reserveCount, 'reserve');
  if (code === 'red-list' && redList)
    return `${redList.table.toUpperCase()} table; DD as ${redList.unassessed ?? 'VU'}`;
  if (code === 'species-read' && counts)
    return `Table: ${formatCount(counts.namesMatched)} of ${countOf(counts.names, 'name')} matched`;
  return undefined;
}
