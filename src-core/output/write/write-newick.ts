import { childCount, isHybrid, majorEdge, type Network } from '../../model/network/network';

function writeName(name: string | undefined): string {
  if (name === undefined || /^[\p{L}\p{N}_.|/+-]+$/u.test(name)) return name ?? '';
  return `'${name.replaceAll("'", "''").replace(/[\r\n]/g, ' ')}'`;
}

/**
 * Extended Newick with every number exactly as it is held. A hybrid's descendants follow its major edge.
 * The edges in `withoutLength` are written with none, so that a stand-in is never saved as a fact.
 */
export function writeNewick(network: Network, withoutLength: readonly number[] = []): string {
  const { child, outStart, labels, exactLength, exactProbability } = network;
  const blank = new Set(withoutLength);
  const hybrids = new Map<number, { tag: string; major: number }>();
  for (let node = 1; node < network.nodeCount; node++) {
    if (isHybrid(network, node))
      hybrids.set(node, { tag: `#H${hybrids.size + 1}`, major: majorEdge(network, node) });
  }

  const parts: string[] = [];
  // Each item is an edge to write, or text to write when it is reached.
  const todo: (number | string)[] = [];
  const open = (node: number, after: string): void => {
    const tail = writeName(labels[node]) + after;
    if (childCount(network, node) === 0) return void parts.push(tail);
    parts.push('(');
    todo.push(`)${tail}`);
    for (let edge = outStart[node + 1] - 1; edge > outStart[node]; edge--) todo.push(edge, ',');
    todo.push(outStart[node]);
  };
  open(0, ';');
  for (let item = todo.pop(); item !== undefined; item = todo.pop()) {
    if (typeof item === 'string') {
      parts.push(item);
      continue;
    }
    const length = blank.has(item) ? '' : exactLength[item];
    const hybrid = hybrids.get(child[item]);
    const fields = hybrid ? `${hybrid.tag}:${length}::${exactProbability[item]}` : length && `:${length}`;
    if (hybrid === undefined || hybrid.major === item) open(child[item], fields);
    else parts.push(fields);
  }
  return parts.join('');
}
