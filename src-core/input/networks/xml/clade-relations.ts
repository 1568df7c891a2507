import type { Numeral } from '../../../base/arithmetic/numeral';
import { listed, quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import type { MarkedUpSketch } from '../draft/marked-up';
import type { XmlElement } from './walk-xml';

/** A `<clade_relation>`, which is how phyloXML writes a branch that its tree cannot hold. */
export interface Relation {
  readonly element: XmlElement;
  probability?: Numeral;
}

/** The type is free text. The format's own example has `network_connection`, and JPhyloIO `network_edge`. */
export function describesNetwork({ attributes }: XmlElement): boolean {
  return /network|hybrid|reticul|transfer|introgress|admix|^[hl]gt$/i.test(attributes.type ?? '');
}

/** Only tips can be chosen, so a named tip that has become a parent hands its name to a new tip. */
function keepTips(sketch: MarkedUpSketch, nodes: readonly number[], length: Numeral | undefined): void {
  if (nodes.length === 0) return;
  const { labels, edges } = sketch;
  const names = listed(nodes, (node) => quoted(labels[node] ?? ''));
  const added = nodes.map((node) => {
    const tip = sketch.addNode(labels[node]);
    labels[node] = undefined;
    return edges.add(node, tip, edges.at[node - 1], length);
  });
  const message = `A species that is also a parent is given a tip of its own, so that it can be chosen: ${names}.`;
  sketch.note('sampled-ancestor', message, added);
}

/** Adds to a tree, in which edge `n - 1` leads to node `n`, the branches that its relations describe. */
export function addRelations(
  sketch: MarkedUpSketch,
  relations: readonly Relation[],
  nodesById: ReadonlyMap<string, readonly number[]>,
): void {
  if (relations.length === 0) return;
  const { labels, edges } = sketch;
  const isInner = sketch.findInner();
  const isSpecies = (node: number): boolean => !isInner[node] && labels[node] !== undefined;
  const joined = new Set(labels.slice(1).map((_, edge) => `${edges.parent[edge]} ${edges.child[edge]}`));
  const otherTypes = new Set<string>();
  const parents = new Set<number>();
  const added: number[] = [];
  const described: string[] = [];
  let repeats = 0;
  for (const { element, probability } of relations) {
    const { attributes, at } = element;
    if (!describesNetwork(element)) {
      otherTypes.add(attributes.type ?? '');
      continue;
    }
    const ends = [attributes.id_ref_0, attributes.id_ref_1].map((id = '') => {
      const nodes = nodesById.get(id.trim()) ?? [];
      if (nodes.length === 1) return { node: nodes[0], name: quoted(labels[nodes[0]] ?? id) };
      const problem = `${nodes.length === 0 ? 'No' : 'More than one'} clade has the id_source ${quoted(id)}.`;
      return sketch.refuse(at, 'unknown-node', problem, 'Give each end of the relation an id of its own.');
    });
    const [from, to] = isSpecies(ends[0].node) && isInner[ends[1].node] ? ends.reverse() : ends;
    if (joined.has(`${from.node} ${to.node}`) || joined.has(`${to.node} ${from.node}`)) {
      repeats++;
      continue;
    }
    joined.add(`${from.node} ${to.node}`);
    added.push(
      edges.add(from.node, to.node, at, sketch.number(attributes.distance, 'distance', at), probability),
    );
    described.push(`from ${from.name} to ${to.name}`);
    if (isSpecies(from.node)) parents.add(from.node);
  }
  if (added.length > 0) {
    const message = `Clade relations are read as branches: ${listed(described)}. phyloXML does not say which end is the parent, so the first is taken, unless only that one is a species. Check the direction.`;
    sketch.note('clade-relations', message, added);
  }
  if (otherTypes.size > 0) {
    const message = `Clade relations of the type ${listed([...otherTypes], quoted)} are not read as branches. For a branch, use "network_connection".`;
    sketch.note('relations-ignored', message);
  }
  if (repeats > 0) {
    const what = countOf(
      repeats,
      'clade relation repeats a branch and is',
      'clade relations repeat a branch and are',
    );
    sketch.note('repeated-relations', `${what} left out.`);
  }
  keepTips(sketch, [...parents], edges.length.some((length) => length !== undefined) ? '0' : undefined);
}
