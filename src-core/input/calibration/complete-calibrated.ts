import { InputError } from '../../base/input-error';
import type { Calibration } from '../../model/calibration';
import type { Completion, StoredCalibration } from '../../model/completion';
import type { Network } from '../../model/network/network';
import { complete, type Completed } from '../completion/complete';
import type { Draft } from '../networks/draft/draft';
import { applyCalibration, fingerprintOf, isStale } from './apply-calibration';

/** The ages of a fit to `whole`, for a part of it. Nothing if the part has a branch that was not fitted. */
function agesInPart<Age>(whole: Completed, ages: ArrayLike<Age>, part: Completed): Age[] | undefined {
  const edgeOf = new Map(Array.from(whole.draftEdge, (id, edge) => [id, edge]));
  const found = new Array<Age>(part.network.nodeCount);
  for (let edge = 0; edge < part.network.edgeCount; edge++) {
    const same = edgeOf.get(part.draftEdge[edge]);
    if (same === undefined) return undefined;
    found[part.network.parent[edge]] = ages[whole.network.parent[same]];
    found[part.network.child[edge]] = ages[whole.network.child[same]];
  }
  return found;
}

/** The network that the ages belong to, unless it has changed since. */
export function fittedNetwork(
  draft: Draft,
  completion: Completion,
  { fit, scope }: StoredCalibration,
): Completed | undefined {
  try {
    const whole = complete(draft, { ...completion, scope });
    return isStale(whole.network, fit) ? undefined : whole;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export interface FittedWhole {
  readonly network: Network;
  agesOfPart(ages: Float64Array): Float64Array;
}

/** The network of the stored fit, for fitting it again when the study covers only `part`. */
export function fittedWhole(draft: Draft, completion: Completion, part: Completed): FittedWhole | undefined {
  const whole = completion.calibration && fittedNetwork(draft, completion, completion.calibration);
  const nodes = whole && agesInPart(whole, [...whole.network.labels.keys()], part);
  return (
    whole &&
    nodes && { network: whole.network, agesOfPart: (ages) => Float64Array.from(nodes, (node) => ages[node]) }
  );
}

/** Completes a network with any estimated lengths. They outlive a narrowing of the scope, as when the outgroup goes. */
export function completeCalibrated(draft: Draft, completion: Completion): Completed {
  const completed = complete(draft, completion);
  const stored = completion.calibration;
  if (stored === undefined || !isStale(completed.network, stored.fit))
    return applyCalibration(completed, stored?.fit);
  const whole = fittedNetwork(draft, completion, stored);
  const ages = whole && agesInPart(whole, stored.fit.ages, completed);
  const fit: Calibration = ages
    ? { ...stored.fit, ages, fingerprint: fingerprintOf(completed.network) }
    : stored.fit;
  return applyCalibration(completed, fit);
}
