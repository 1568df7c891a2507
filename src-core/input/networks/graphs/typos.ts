import { toNumber } from '../../../base/arithmetic/numeral';
import { InputError } from '../../../base/input-error';
import { listed, quoted } from '../../../base/words/quoting';
import { looseName } from '../../names/loose-name';
import type { NamedGraph } from './named-graph';

/** A hybrid spelt in two ways becomes two nodes, each with one parent and a part of its probability. */
function refuseSplitHybrid(graph: NamedGraph, ids: readonly string[]): void {
  const { child, probability, at } = graph.edges;
  const intoHybrids = new Set(graph.hybridEdges().flat());
  const lone = [...probability]
    .map(([edge, value]) => ({ edge, value: toNumber(value) }))
    .filter(({ edge, value }) => value > 0 && value < 1 && !intoHybrids.has(edge));
  const sum = lone.reduce((total, { value }) => total + value, 0);
  if (lone.length < 2 || Math.abs(sum - lone.length / 2) > 0.011) return;
  throw new InputError({
    code: 'hybrid-named-once',
    problem: `${listed(lone, ({ edge }) => quoted(ids[child[edge]]))} have an inheritance probability, but one parent each.`,
    remedy: 'Spell a hybrid in the same way in the row of each of its parents.',
    place: graph.locate(at[lone[1].edge]),
  });
}

function noteLookalikes(graph: NamedGraph, ids: readonly string[]): void {
  const ancestors = new Map(ids.filter((id) => graph.isInner(id)).map((id) => [looseName(id), id]));
  const tips = ids.filter((id) => !graph.isInner(id) && ancestors.has(looseName(id)));
  if (tips.length === 0) return;
  const pairs = listed(
    tips,
    (id) => `the species ${quoted(id)} and the ancestor ${quoted(ancestors.get(looseName(id)) ?? '')}`,
    2,
  );
  const message = `Names that differ only in case or spacing are read as different nodes: ${pairs}.`;
  graph.notices.push({ code: 'similar-names', message });
}

function noteRepeatedRows(graph: NamedGraph, ids: readonly string[]): void {
  const { parent, child, probability } = graph.edges;
  const edges = graph.hybridEdges().flatMap((into) => {
    const parents = new Set<number>();
    return into.filter((edge) => parents.size === parents.add(parent[edge]).size && !probability.has(edge));
  });
  if (edges.length === 0) return;
  const rows = listed(edges, (edge) => `${quoted(ids[parent[edge]])} to ${quoted(ids[child[edge]])}`);
  const message = `A branch that has two rows is read as two branches into a hybrid: ${rows}. If that is a mistake, remove one row.`;
  graph.notices.push({ code: 'repeated-row', message, edges });
}

/** A mistake in a typed list of edges often leaves a valid network, but not the one that was meant. */
export function reviewTyping(graph: NamedGraph): void {
  const { ids } = graph;
  refuseSplitHybrid(graph, ids);
  noteLookalikes(graph, ids);
  noteRepeatedRows(graph, ids);
}
