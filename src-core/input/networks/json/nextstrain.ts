import { toFraction, toNumeral, type Numeral } from '../../../base/arithmetic/numeral';
import { listed, quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import { MAX_NETWORKS, tooManyNetworks } from '../../text/limits';
import type { Draft } from '../draft/draft';
import { MarkedUpSketch, tidyName } from '../draft/marked-up';
import type { Entry, Reading } from '../draft/reading';
import type { Json } from './parse-json';

/** Version 2 has `name` and `node_attrs` where version 1 has `strain` and `attr`. */
export const NEXTSTRAIN_FIELDS = [
  ...['name', 'node_attrs', 'strain', 'attr'],
  ...['children', 'div', 'num_date', 'value', 'hidden'],
];

interface Scale {
  readonly field: string;
  readonly name: string;
  /** The words that complete "Branch lengths are". */
  readonly lengths: string;
}

/** What a node's distance from the root may be given in, the most wanted first. */
const SCALES: readonly Scale[] = [
  { field: 'div', name: 'divergence', lengths: 'differences in divergence ("div")' },
  { field: 'num_date', name: 'dates', lengths: 'years, from the differences of dates ("num_date")' },
];

const attributesOf = ({ fields }: Json): Json['fields'] => (fields?.node_attrs ?? fields?.attr)?.fields;

function positionOf(node: Json, { field }: Scale): Json | undefined {
  const position = attributesOf(node)?.[field];
  return position?.fields?.value ?? position;
}

/** A dataset has one tree or a list of them, and a file of version 1 is itself the root. */
export function findNextstrainTrees(root: Json): Json[] {
  const tree = root.fields?.tree ?? root;
  const trees = tree.items ?? [tree];
  const isNode = ({ fields }: Json): boolean =>
    (fields?.node_attrs ?? (fields?.strain && fields.attr)) !== undefined;
  return trees.some(isNode) ? trees : [];
}

/** The scales that the most nodes have: both, if the tree is whole in both. */
function findScales(tree: Json): Scale[] {
  const counts = SCALES.map(() => 0);
  for (let waiting = [tree], node; (node = waiting.pop());) {
    for (const [i, scale] of SCALES.entries())
      if (/\d/.test(positionOf(node, scale)?.text ?? '')) counts[i]++;
    for (const child of node.fields?.children?.items ?? []) waiting.push(child);
  }
  const most = Math.max(...counts);
  const partial = SCALES.find((_, i) => counts[i] > 0 && counts[i] < most);
  return SCALES.filter((_, i) => most > 0 && counts[i] === most).map((scale) =>
    partial ? { ...scale, lengths: `${scale.lengths}. Fewer nodes have "${partial.field}"` } : scale,
  );
}

function readTree(text: string, tree: Json, name: string | undefined, scale: Scale | undefined): Draft {
  const sketch = new MarkedUpSketch(text);
  sketch.name = name;
  const hidden: number[] = [];
  const waiting: { json: Json; parent: number; above?: Numeral }[] = [{ json: tree, parent: -1 }];
  for (let next; (next = waiting.pop());) {
    const { json, parent, above } = next;
    const { fields, at } = json;
    const children = fields?.children;
    if (fields === undefined || (children && !children.items && children.text !== 'null')) {
      const remedy = 'Write each node as an object, and its "children" as a list of nodes.';
      return sketch.refuse(children?.at ?? at, 'bad-node', 'This is not a node of a tree.', remedy);
    }
    const label = fields.name ?? fields.strain;
    const node = sketch.addNode(
      label?.isString || label?.text !== 'null' ? tidyName(label?.text) : undefined,
    );
    const written = scale && positionOf(json, scale);
    const position = written && sketch.number(written.text, `value of "${scale.field}"`, written.at);
    if (parent >= 0) {
      const length = position && above && toNumeral(toFraction(position).sub(toFraction(above)));
      const edge = sketch.edges.add(parent, node, at, length);
      if (/^(?:always|timetree|divtree)$/.test((attributesOf(json)?.hidden ?? fields.hidden)?.text ?? ''))
        hidden.push(edge);
    } else if (scale?.field === 'div') sketch.noteStem(position);
    const below = children?.items ?? [];
    for (let i = below.length - 1; i >= 0; i--)
      waiting.push({ json: below[i], parent: node, above: position });
  }
  if (scale !== undefined) sketch.note('length-source', `Branch lengths are ${scale.lengths}.`);
  if (hidden.length > 0) {
    const what = countOf(
      hidden.length,
      'branch that Nextstrain hides is',
      'branches that Nextstrain hides are',
    );
    sketch.note('hidden-branches', `${what} counted like the others.`, hidden);
  }
  return sketch.toDraft();
}

/** A tree that has both divergence and dates is offered once in each. */
export function readNextstrain(text: string, trees: readonly Json[], traits: readonly string[]): Reading {
  const entries: Entry[] = [];
  trees.forEach((tree, i) => {
    const scales = findScales(tree);
    for (const scale of scales.length > 0 ? scales : [undefined]) {
      const name =
        [trees.length > 1 && `subtree ${i + 1}`, scale?.name].filter(Boolean).join(', ') || undefined;
      if (entries.push({ name, read: () => readTree(text, tree, name, scale) }) > MAX_NETWORKS)
        throw tooManyNetworks();
    }
  });
  const message = 'The same tree is offered twice: first by divergence, then by dates.';
  const notices = entries.length > trees.length ? [{ code: 'two-scales', message }] : [];
  if (traits.length > 0)
    notices.push({
      code: 'annotations-ignored',
      message: `Traits are not used: ${listed(traits, quoted, 6)}.`,
    });
  return { format: 'Nextstrain JSON', entries, notices };
}
