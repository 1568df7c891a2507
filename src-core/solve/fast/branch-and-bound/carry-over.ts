import type { Circuit } from '../../../score/circuit/circuit';
import type { NodeMapping } from '../../../score/circuit/settle';
import type { WarmStart } from '../relaxation/relax-by-tangents';

/** The same warm start for the settled circuit. What is settled below a gate is no longer part of its hazard. */
export function carryOver(
  { amounts, points }: WarmStart,
  { nodes, bases }: NodeMapping,
  settled: Circuit,
): WarmStart {
  const next = { amounts: new Float64Array(settled.itemCount), points: new Float64Array(settled.size) };
  // The first node that became a gate is the one that it was made for.
  for (let old = nodes.length - 1; old >= 0; old--) {
    const node = nodes[old];
    if (node >= settled.itemCount)
      next.points[node] = Math.max(0, (points?.[old] ?? 0) + Math.log1p(-bases[old]));
    else if (node >= 0 && old < amounts.length) next.amounts[node] = amounts[old];
  }
  return next;
}
