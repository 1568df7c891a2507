import { toFraction, type Numeral } from '../../../base/arithmetic/numeral';
import { listed, quoted, shortened } from '../../../base/words/quoting';
import { MAX_EDGES, tooManyNodes } from '../../text/limits';
import type { Draft } from '../draft/draft';
import { MarkedUpSketch, tidyName } from '../draft/marked-up';
import { addRelations, type Relation } from './clade-relations';
import { isTrue, namesInheritance, walkXml, type Stretch, type Visitor, type XmlElement } from './walk-xml';

/** Where a clade's name may stand, the most wanted first. */
const NAME_PATHS = [
  'name',
  'taxonomy/scientific_name',
  'taxonomy/common_name',
  'taxonomy/code',
  'taxonomy/id',
  'sequence/name',
  'sequence/symbol',
  'sequence/accession',
  'node_id',
];

const isTaxonomy = (rank: number): boolean => NAME_PATHS[rank].startsWith('taxonomy/');

interface Clade {
  readonly element: XmlElement;
  readonly node: number;
  /** The edge into the clade, or -1 at the root. */
  readonly edge: number;
  length: Numeral | undefined;
  /** The place in `NAME_PATHS` of its label. */
  rank: number;
  scientificName?: string;
  /** The names of its sequence or node, by their place in `NAME_PATHS`. */
  ownNames?: (string | undefined)[];
}

class PhylogenyReader implements Visitor {
  private readonly ancestors: Clade[] = [];
  private readonly nodesById = new Map<string, number[]>();
  private readonly relations: Relation[] = [];
  private readonly namePaths = new Set<string>();
  /** The tips that are named by their taxonomy, which the copies of a gene share. */
  private readonly tipsByTaxon = new Map<string, Clade[]>();
  private twoNames: string | undefined;

  constructor(private readonly sketch: MarkedUpSketch) {}

  open(element: XmlElement): void {
    const { sketch } = this;
    const { name, depth, attributes, at } = element;
    const above = this.ancestors.at(-1);
    if (depth === 0 && !isTrue(attributes.rooted)) {
      const says =
        attributes.rooted === undefined
          ? 'does not say that this tree is rooted'
          : 'marks this tree as unrooted';
      sketch.noteUnrooted(`The file ${says}`);
    }
    if (name === 'clade_relation' && this.relations.push({ element }) > MAX_EDGES) throw tooManyNodes();
    if (name !== 'clade') return;
    if (above === undefined ? depth > 1 || sketch.labels.length > 0 : element.parent !== above.element) {
      const remedy = 'Put every clade but the root directly inside its parent.';
      sketch.refuse(at, 'misplaced-clade', 'This clade is not part of the tree.', remedy);
    }
    const node = sketch.addNode();
    const edge = above === undefined ? -1 : sketch.edges.add(above.node, node, at);
    const length = sketch.number(attributes.branch_length, 'branch length', at);
    this.ancestors.push({ element, node, edge, length, rank: NAME_PATHS.length });
    const id = attributes.id_source?.trim();
    if (id !== undefined) this.nodesById.set(id, [node, ...(this.nodesById.get(id)?.slice(0, 1) ?? [])]);
  }

  close(element: XmlElement, content: string): void {
    const { sketch } = this;
    const { name, parent, depth, attributes, at } = element;
    const clade = this.ancestors.at(-1);
    const relation = this.relations.at(-1);
    const share = (): Numeral | undefined => sketch.number(content, 'inheritance probability', at);
    const isShare = namesInheritance(attributes.type ?? attributes.ref);
    if (relation !== undefined && parent === relation.element) {
      if (isShare) relation.probability = share();
      else sketch.unused.add(name);
    } else if (clade === undefined) {
      if (depth === 1 && name === 'name') sketch.name = tidyName(content);
    } else if (element === clade.element) {
      this.closeClade(clade);
    } else if (parent !== clade.element) {
      if (parent?.parent === clade.element) this.offerName(clade, `${parent.name}/${name}`, content);
    } else if (name === 'branch_length') {
      this.setLength(clade, sketch.number(content, 'branch length', at), at);
    } else if (isShare && clade.edge >= 0) {
      const probability = share();
      if (probability !== undefined) sketch.edges.probability.set(clade.edge, probability);
    } else if (NAME_PATHS.includes(name)) {
      this.offerName(clade, name, content);
    } else if (!['taxonomy', 'sequence', 'clade_relation'].includes(name)) sketch.unused.add(name);
  }

  private offerName(clade: Clade, path: string, content: string): void {
    const rank = NAME_PATHS.indexOf(path);
    const name = rank < 0 ? undefined : tidyName(content);
    if (path === 'taxonomy/scientific_name') clade.scientificName ??= name;
    if (name !== undefined && rank > 0 && !isTaxonomy(rank)) (clade.ownNames ??= [])[rank] ??= name;
    if (name !== undefined && rank < clade.rank) {
      this.sketch.labels[clade.node] = name;
      clade.rank = rank;
    }
  }

  private setLength(clade: Clade, length: Numeral | undefined, at: number): void {
    if (
      length !== undefined &&
      clade.length !== undefined &&
      !toFraction(length).equals(toFraction(clade.length))
    ) {
      const problem = `This branch has two lengths, ${shortened(clade.length)} and ${shortened(length)}.`;
      this.sketch.refuse(at, 'two-lengths', problem, 'Remove one of them.');
    }
    clade.length ??= length;
  }

  private closeClade(clade: Clade): void {
    const { node, edge, length, rank, scientificName } = clade;
    const { sketch } = this;
    this.ancestors.pop();
    if (edge < 0) sketch.noteStem(length);
    else sketch.edges.length[edge] = length;
    const label = sketch.labels[node];
    const isTip = node === sketch.labels.length - 1;
    if (!isTip || label === undefined) return;
    if (isTaxonomy(rank)) {
      if (!this.tipsByTaxon.get(label)?.push(clade)) this.tipsByTaxon.set(label, [clade]);
    } else if (rank > 0) this.namePaths.add(NAME_PATHS[rank]);
    if (scientificName !== undefined && scientificName !== label)
      this.twoNames ??= `${quoted(label)}, not ${quoted(scientificName)}`;
  }

  /** Names the tips that share a taxon by the first other kind of name that tells them apart. */
  private nameTipsOfSharedTaxa(): void {
    const shared: string[] = [];
    for (const [taxon, tips] of this.tipsByTaxon) {
      const tellsApart = (_: string, rank: number): boolean =>
        new Set(tips.flatMap(({ ownNames }) => ownNames?.[rank] ?? [])).size === tips.length;
      const rank = tips.length > 1 ? NAME_PATHS.findIndex(tellsApart) : -1;
      for (const tip of tips) {
        this.namePaths.add(NAME_PATHS[rank < 0 ? tip.rank : rank]);
        if (rank >= 0) this.sketch.labels[tip.node] = tip.ownNames?.[rank];
      }
      if (rank >= 0) shared.push(taxon);
    }
    if (shared.length === 0) return;
    const message = `Several tips belong to ${listed(shared, quoted)}, as in a gene tree. Each goes by its own name, and counts as a species.`;
    this.sketch.note('shared-taxonomy', message);
  }

  finish(): Draft {
    this.nameTipsOfSharedTaxa();
    const { sketch, namePaths, twoNames } = this;
    if (namePaths.size > 0)
      sketch.note(
        'name-source',
        `Tips with no "name" are named by ${listed(
          NAME_PATHS.filter((path) => namePaths.has(path)),
          quoted,
        )}.`,
      );
    if (twoNames !== undefined)
      sketch.note('two-names', `A tip's "name" is used before its scientific name: ${twoNames}.`);
    addRelations(sketch, this.relations, this.nodesById);
    return sketch.toDraft();
  }
}

/** One `<phylogeny>` of a phyloXML file. */
export function readPhylogeny(stretch: Stretch): Draft {
  const reader = new PhylogenyReader(new MarkedUpSketch(stretch.text));
  walkXml(stretch, reader);
  return reader.finish();
}
