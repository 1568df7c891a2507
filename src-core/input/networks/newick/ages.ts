import { toFraction, toNumeral, type Numeral } from '../../../base/arithmetic/numeral';
import type { Sketch } from '../draft/finish-draft';

/**
 * Turns BPP's node ages into lengths, once hybrids are merged. Where it writes thetas and gives no species a
 * number, `:x` is the age of a node. Any other network is left as it is, and gives false.
 */
export function turnAgesIntoLengths(
  { labels, edges, notices }: Sketch,
  rootAge: Numeral | undefined,
): boolean {
  const { parent, child, length } = edges;
  const inner = new Set(parent);
  const ages = new Array<Numeral | undefined>(labels.length);
  child.forEach((node, edge) => (ages[node] ??= length[edge]));
  if (rootAge === undefined || ages.some((age, node) => age !== undefined && !inner.has(node))) return false;
  ages[0] = rootAge;
  child.forEach((node, edge) => {
    const older = ages[parent[edge]];
    const younger = inner.has(node) ? ages[node] : '0';
    length[edge] = older && younger && toNumeral(toFraction(older).sub(toFraction(younger)));
  });
  notices.push({
    code: 'node-ages',
    message:
      'This is written as BPP writes it: ":" gives the age of a node and "#" its theta. Each branch length is the difference of two ages.',
  });
  return true;
}
