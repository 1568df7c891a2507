import { isNumeral, type Numeral } from '../../../base/arithmetic/numeral';
import type { Notice } from '../../../base/notice';
import { listed, quoted } from '../../../base/words/quoting';
import { MAX_NODES, tooManyNodes } from '../../text/limits';
import { errorAt, lineEnd } from '../../text/place';
import type { Draft } from '../draft/draft';
import { EdgeList } from '../draft/edge-list';
import { finishDraft, type Sketch } from '../draft/finish-draft';
import { isMissingNumber } from '../draft/missing-number';
import { absentTaxa } from '../newick/declared-taxa';

/** Builds a draft from edges that name their two ends. */
export class NamedGraph {
  readonly edges = new EdgeList();
  readonly notices: Notice[] = [];
  private readonly labels: (string | undefined)[] = [];
  private readonly nodes = new Map<string, number>();
  private readonly inner = new Set<string>();

  constructor(readonly locate: Sketch['locate']) {}

  has(id: string): boolean {
    return this.nodes.has(id);
  }

  isInner(id: string): boolean {
    return this.inner.has(id);
  }

  get ids(): string[] {
    return [...this.nodes.keys()];
  }

  get hasLengths(): boolean {
    return this.edges.length.some((length) => length !== undefined);
  }

  private node(id: string): number {
    if (!this.nodes.has(id)) this.nodes.set(id, this.labels.push(id.trim() || undefined) - 1);
    return this.nodes.get(id) as number;
  }

  addEdge(from: string, to: string, at: number, length?: Numeral, probability?: Numeral): void {
    if (this.labels.length > MAX_NODES) throw tooManyNodes();
    this.inner.add(from);
    this.edges.add(this.node(from), this.node(to), at, length, probability);
  }

  /** A node is labelled with its id until this is called. */
  relabel(id: string, label: string | undefined): void {
    if (this.has(id)) this.labels[this.node(id)] = label;
  }

  /** The edges into each node that has several. */
  hybridEdges(): number[][] {
    const into = this.labels.map((): number[] => []);
    for (let edge = 0; edge < this.edges.count; edge++) into[this.edges.child[edge]].push(edge);
    return into.filter(({ length }) => length > 1);
  }

  /** Names the sampled populations of an admixture graph, by node. Only tips can be chosen, so each gets one. */
  markPopulations(populations: ReadonlyMap<string, string>): void {
    const unsampled = this.ids.filter((id) => !this.isInner(id) && !populations.has(id));
    const ancestors = [...populations].filter(([id]) => this.isInner(id));
    for (const [id, name] of populations) this.relabel(id, this.isInner(id) ? undefined : name);
    const length = this.hasLengths ? '0' : undefined;
    const added = ancestors.map(([id, name]) =>
      this.edges.add(this.node(id), this.labels.push(name) - 1, 0, length),
    );
    this.reviewDeclared(populations);
    if (added.length > 0) {
      const names = listed(ancestors, ([, name]) => quoted(name));
      const message = `A sampled population that is also an ancestor is given a tip of its own, so that it can be chosen: ${names}.`;
      this.notices.push({ code: 'sampled-ancestor', message, edges: added });
    }
    if (unsampled.length > 0 && populations.size > 0) {
      const message = `Tips that are not declared as sampled populations can be chosen like the others: ${listed(unsampled, quoted)}.`;
      this.notices.push({ code: 'unsampled-tip', message });
    }
  }

  /** Points out the declared nodes, given with their names, that no edge touches. */
  reviewDeclared(declared: ReadonlyMap<string, string>): void {
    const absent = [...declared].filter(([id]) => !this.has(id)).map(([, name]) => name);
    if (absent.length > 0) this.notices.push(absentTaxa(absent));
  }

  toDraft(name?: string): Draft {
    const { labels, edges, notices, locate } = this;
    return finishDraft({ name, labels, edges, notices, locate });
  }
}

/** The words of each line that has some, with its offset. */
export function* linesOfWords(text: string): Generator<{ words: string[]; at: number }> {
  for (let at = 0; at < text.length; at = lineEnd(text, at) + 1) {
    const words = text.slice(at, lineEnd(text, at)).trim().split(/\s+/, 16);
    if (words[0] !== '') yield { words, at };
  }
}

export function numberAt(text: string, at: number, word: string): Numeral | undefined {
  if (isNumeral(word)) return word;
  if (isMissingNumber(word)) return undefined;
  throw errorAt(
    text,
    at,
    'bad-number',
    `${quoted(word)} is not a number.`,
    'Bring the file as the program wrote it.',
  );
}
