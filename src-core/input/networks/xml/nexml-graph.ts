import { listed, quoted } from '../../../base/words/quoting';
import type { Draft } from '../draft/draft';
import { MarkedUpSketch, tidyName } from '../draft/marked-up';
import { absentTaxa } from '../newick/declared-taxa';
import { isTrue, namesInheritance, walkXml, type Stretch, type XmlElement } from './walk-xml';

/** The declared taxa: each id with its label. */
export type Otus = ReadonlyMap<string, string | undefined>;

interface NexmlNode {
  readonly id: string;
  readonly otu: string | undefined;
  readonly at: number;
}

/** A `<tree>` or `<network>`, whose nodes are numbered in the order in which they are declared. */
interface Graph {
  readonly nodes: NexmlNode[];
  /** The ids of the nodes that are marked as the root. */
  readonly roots: Set<string>;
}

const EDGE_ATTRIBUTE = /^(?:id|label|about|source|target|length|(?:xsi:)?type|xmlns.*)$/;

function readGraph(stretch: Stretch, sketch: MarkedUpSketch): Graph {
  const graph: Graph = { nodes: [], roots: new Set() };
  const numbers = new Map<string, number>();
  const ends: string[] = [];
  const readMeta = ({ attributes, parent, at }: XmlElement, content: string): void => {
    const key = attributes.property ?? attributes.rel;
    const value = attributes.content ?? content;
    // Dendroscope names the root in an annotation.
    if (parent?.depth === 0 && key === 'root') graph.roots.add(value);
    else if (parent?.name === 'edge' && parent.depth === 1 && namesInheritance(key)) {
      const probability = sketch.number(value, 'inheritance probability', at);
      if (probability !== undefined) sketch.edges.probability.set(sketch.edges.count - 1, probability);
    } else if (parent?.name !== 'meta') sketch.unused.add(key ?? 'meta');
  };
  walkXml(stretch, {
    open({ name, depth, attributes, at }) {
      if (depth !== 1 || name === 'meta') return;
      const { id = '', otu, source = '', target = '', length } = attributes;
      if (name === 'node') {
        if (numbers.has(id))
          sketch.refuse(at, 'duplicate-id', `Two nodes have the id ${quoted(id)}.`, 'Give each its own.');
        // Biopython labels each node with its own id, and keeps the name in the id of the otu.
        const label = otu !== undefined && attributes.label === id ? undefined : attributes.label;
        numbers.set(id, sketch.addNode(tidyName(label)));
        graph.nodes.push({ id, otu, at });
        if (isTrue(attributes.root)) graph.roots.add(id);
      } else if (name === 'edge') {
        sketch.edges.add(0, 0, at, sketch.number(length, 'branch length', at));
        ends.push(source, target);
        for (const key in attributes) if (!EDGE_ATTRIBUTE.test(key)) sketch.unused.add(key);
      } else if (name === 'rootedge') sketch.noteStem(sketch.number(length, 'branch length', at));
      else sketch.unused.add(name);
    },
    close: (element, content) => element.name === 'meta' && readMeta(element, content),
  });
  // Only now, since some programs write an edge before its nodes.
  const { parent, child, at } = sketch.edges;
  ends.forEach((id, i) => {
    const edge = i >> 1;
    (i % 2 === 0 ? parent : child)[edge] =
      numbers.get(id) ??
      sketch.refuse(
        at[edge],
        'unknown-node',
        `No node has the id ${quoted(id)}.`,
        'Declare it, or correct this edge.',
      );
  });
  return graph;
}

/** A node takes the label of its otu, or else its own, and a tip with neither takes an id. */
function nameNodes(
  sketch: MarkedUpSketch,
  nodes: readonly NexmlNode[],
  otus: Otus,
  isInner: Uint8Array,
): void {
  const { labels } = sketch;
  const atTips = new Set<string>();
  const atAncestors = new Set<string>();
  const byId: string[] = [];
  const undeclared: string[] = [];
  const twoNames: string[] = [];
  nodes.forEach(({ id, otu }, node) => {
    const own = labels[node];
    const declared = otu === undefined ? undefined : otus.get(otu);
    labels[node] = declared ?? own;
    if (otu !== undefined) (isInner[node] ? atAncestors : atTips).add(otu);
    if (isInner[node]) return;
    if (otu !== undefined && !otus.has(otu)) undeclared.push(otu);
    if (declared !== undefined && own !== undefined && declared !== own)
      twoNames[0] ??= `${quoted(declared)}, not ${quoted(own)}`;
    if (labels[node] === undefined) byId.push((labels[node] = tidyName(otu ?? id)) ?? '');
  });
  const tipNames = new Set(labels.filter((_, node) => !isInner[node]));
  const noTips = [...otus].filter(([id, label]) => !atTips.has(id) && !tipNames.has(label));
  const named = (isAncestor: boolean): string[] =>
    noTips.filter(([id]) => atAncestors.has(id) === isAncestor).map(([id, label]) => label ?? id);
  const noteAll = (code: string, finding: string, names: string[]): void => {
    if (names.length > 0) sketch.note(code, `${finding}: ${listed(names, quoted)}.`);
  };
  const absent = named(false);
  if (absent.length > 0) sketch.notices.push(absentTaxa(absent));
  noteAll('ancestor-taxon', 'Declared taxa that are ancestors, not tips, cannot be chosen', named(true));
  noteAll('undeclared-otu', 'Tips refer to otus that are not declared', undeclared);
  noteAll('name-source', 'Tips with no label are named by their ids', byId);
  if (twoNames.length > 0)
    sketch.note('two-names', `The label of a tip's otu is used before its own: ${twoNames[0]}.`);
}

/** One `<tree>` or `<network>` of a NeXML file. */
export function readNexmlGraph(stretch: Stretch, name: string | undefined, otus: Otus): Draft {
  const sketch = new MarkedUpSketch(stretch.text);
  sketch.name = name;
  const { nodes, roots } = readGraph(stretch, sketch);
  const isInner = sketch.findInner();
  const children = new Set(sketch.edges.child.subarray(0, sketch.edges.count));
  const loose = nodes.find((_, node) => !isInner[node] && !children.has(node));
  if (loose !== undefined && children.size > 0) {
    const problem = `No edge joins the node ${quoted(loose.id)} to the rest.`;
    sketch.refuse(loose.at, 'several-roots', problem, 'Add its edge, or remove it.');
  }
  nameNodes(sketch, nodes, otus, isInner);
  const top = nodes.find((_, node) => !children.has(node))?.id;
  const other = [...roots].find((id) => id !== top);
  if (roots.size === 0)
    sketch.noteUnrooted('The file marks no node as the root, which in NeXML means unrooted');
  else if (other !== undefined) {
    sketch.noteUnrooted(
      `The file marks ${quoted(other)} as a root, but its edges lead from ${quoted(top ?? '')}. That node is used`,
    );
  }
  return sketch.toDraft();
}
