import TinyQueue from 'tinyqueue';
import { RATIONALS, roundUp, type Ratio } from '../../../base/arithmetic/arithmetic';
import { Stopped, type Clock } from '../../../base/clock';
import { childCount } from '../../../model/network/network';
import type { RationalModel } from '../../common/rational-model';
import type { ReducedProblem } from '../../common/reduced-problem';
import { prune, type PruningTerms } from './prune';
import { boundSlopes } from './slopes';
import { bulkOf, joining, type ExactRow, type ExactTable } from './table';

const { zero, one, add, subtract, multiply, compare } = RATIONALS;

/** Limits that keep a pass within a few hundred megabytes. A row of long fractions counts as several. */
const MAX_ROWS = 30_000;
const ROWS_PER_BATCH = 100_000;
const STEPS_PER_NODE = 400;
/** A join of no more rows than this is made at once. Larger ones wait, as the slopes may yet shrink them. */
const SMALL_JOIN = 16;

const NOTHING: ExactTable = {
  variables: [],
  rows: [{ cost: 0n, score: zero, factors: [], picks: undefined }],
};

/** Eliminates the nodes from the leaves up, keeping tables of the choices that may still be best. */
export class ExactPass {
  /** For each node, the tables that have it as a variable. */
  private readonly tablesAt = new Map<number, Set<ExactTable>>();
  /** Tables that have no variables left, and are tied to the rest by the budget alone. */
  private readonly loose = new TinyQueue<ExactTable>([], (a, b) => a.rows.length - b.rows.length);
  /** For each node, the factors of lost(node) that no longer depend on any choice. */
  private readonly fixed: Ratio[];
  private readonly slopes: Ratio[];
  private readonly isOpen: Uint8Array;
  /** For each node, how many edges lead to unfinished children; -1 once it is finished itself. */
  private readonly waiting: Int32Array;
  private unfinished: number[];
  private ready: number[] = [];
  private readonly deferred = new TinyQueue<{ node: number; size: number }>([], (a, b) => a.size - b.size);
  finishedCount = 0;

  constructor(
    private readonly model: RationalModel,
    private readonly reduced: ReducedProblem,
    private readonly terms: PruningTerms,
    private readonly clock: Clock,
  ) {
    const { network, survival, baseline } = model;
    this.fixed = new Array<Ratio>(network.nodeCount).fill(one);
    this.slopes = [...this.fixed];
    this.isOpen = new Uint8Array(network.species.length);
    this.unfinished = [...this.fixed.keys()];
    this.waiting = Int32Array.from(this.unfinished, (node) => childCount(network, node));
    baseline.forEach((chance, species) => (this.fixed[network.leafOf[species]] = subtract(one, chance)));
    for (const species of reduced.taken)
      this.fixed[network.leafOf[species]] = subtract(one, survival[species]);
    for (const species of reduced.open) this.isOpen[species] = 1;
  }

  /** The rows for the whole network. Their picks and costs leave out the species that are always taken. */
  run(): readonly ExactRow[] {
    this.refresh();
    for (let refreshed = this.clock.work; ;) {
      const node = this.ready.pop();
      if (node !== undefined) {
        const size = this.joinSize(node);
        if (size <= SMALL_JOIN) this.eliminate(node);
        else this.deferred.push({ node, size });
      } else if (this.deferred.length === 0) break;
      else if (this.clock.work - refreshed > STEPS_PER_NODE * (this.waiting.length - this.finishedCount)) {
        this.refresh();
        refreshed = this.clock.work;
      } else this.eliminateCheapest();
    }
    let whole = NOTHING;
    for (let next = this.loose.pop(); next !== undefined; next = this.loose.pop())
      whole = this.join(whole, next);
    return whole.rows;
  }

  private eliminateCheapest(): void {
    const next = this.deferred.pop();
    if (next === undefined) return;
    if (this.joinSize(next.node) > next.size) this.ready.push(next.node);
    else this.eliminate(next.node);
  }

  private joinSize(node: number): number {
    let size = 1;
    for (const table of this.tablesAt.get(node) ?? []) size *= table.rows.length;
    return size;
  }

  /** Works out the slopes again from what the tables still allow, and prunes by them. */
  private refresh(): void {
    this.unfinished = this.unfinished.filter((node) => this.waiting[node] >= 0);
    const largestFactor = (node: number): Ratio => {
      let product = this.fixed[node];
      for (const { variables, rows } of this.tablesAt.get(node) ?? []) {
        const i = variables.indexOf(node);
        const largest = rows.reduce(
          (most, { factors }) => (compare(factors[i], most) > 0 ? factors[i] : most),
          zero,
        );
        product = roundUp(multiply(product, largest));
      }
      return product;
    };
    boundSlopes(this.model, this.unfinished, largestFactor, this.slopes, this.clock);
    // Nothing depends on such a node any more, so it may as well count as saturated.
    for (const node of this.unfinished) if (this.slopes[node] === zero) this.fixed[node] = zero;
    for (const table of new Set([...this.tablesAt.values()].flatMap((tables) => [...tables]))) {
      this.release(table);
      this.store(this.pruned(table));
    }
    while (this.deferred.length > 0) this.deferred.pop();
    this.ready = this.unfinished.filter((node) => this.waiting[node] === 0);
  }

  private eliminate(node: number): void {
    const { network, length, probability } = this.model;
    this.clock.spend(STEPS_PER_NODE);
    const { variables, rows } = this.gather(node);
    const edges = network.inEdges.subarray(network.inStart[node], network.inStart[node + 1]);
    const own = variables.indexOf(node);
    const rest = variables.filter((other) => other !== node);
    const places = Array.from(edges, (edge) => {
      const parent = network.parent[edge];
      if (--this.waiting[parent] === 0) this.ready.push(parent);
      if (this.fixed[parent] === zero) return -1;
      return rest.includes(parent) ? rest.indexOf(parent) : rest.push(parent) - 1;
    });
    const lifted = rows.map(({ cost, score, factors, picks }): ExactRow => {
      const reach = subtract(one, multiply(this.fixed[node], own < 0 ? one : factors[own]));
      const above = factors.filter((_, i) => i !== own);
      for (let i = 0; i < edges.length; i++) {
        const gamma = multiply(probability[edges[i]], reach);
        score = add(score, multiply(length[edges[i]], gamma));
        if (places[i] >= 0) above[places[i]] = multiply(above[places[i]] ?? one, subtract(one, gamma));
      }
      return { cost, score, factors: above, picks };
    });
    this.waiting[node] = -1;
    this.finishedCount++;
    this.store(this.pruned({ variables: rest, rows: lifted }));
  }

  /** One table for all that lies below a node. An open leaf has two rows. */
  private gather(node: number): ExactTable {
    const species = this.model.network.speciesAt[node];
    if (species >= 0 && this.isOpen[species] && this.fixed[node] !== zero) {
      const factors = [subtract(one, this.model.survival[species])];
      const left = { ...NOTHING.rows[0], factors: [this.fixed[node]] };
      this.fixed[node] = one;
      return {
        variables: [node],
        rows: [left, { cost: this.reduced.costs[species], score: zero, factors, picks: species }],
      };
    }
    const tables = [...(this.tablesAt.get(node) ?? [])].sort((a, b) => a.rows.length - b.rows.length);
    for (const table of tables) this.release(table);
    this.tablesAt.delete(node);
    return tables.length === 0 ? NOTHING : tables.reduce((left, right) => this.join(left, right));
  }

  private join(left: ExactTable, right: ExactTable): ExactTable {
    const { variables, join } = joining(left, right);
    const room = this.terms.within?.room;
    const batch = ROWS_PER_BATCH / (bulkOf(left.rows) + bulkOf(right.rows) - 1);
    let rows: ExactRow[] = [];
    let survivors = 0;
    for (const a of left.rows) {
      for (const b of right.rows) if (room === undefined || a.cost + b.cost <= room) rows.push(join(a, b));
      this.clock.spend(STEPS_PER_NODE * right.rows.length);
      if (rows.length <= survivors + batch) continue;
      rows = [...this.pruned({ variables, rows }).rows];
      survivors = rows.length;
    }
    return this.pruned({ variables, rows });
  }

  private pruned(table: ExactTable): ExactTable {
    if (table.rows.length < 2) return table;
    const slopes = table.variables.map((node) => roundUp(multiply(this.slopes[node], this.fixed[node])));
    const rows = prune(table.rows, slopes, this.terms, this.clock);
    if (rows.length * bulkOf(rows) > MAX_ROWS) throw new Stopped('memory');
    return { variables: table.variables, rows };
  }

  /** Files a table under its variables, after folding those that no longer matter into their nodes. */
  private store({ variables, rows }: ExactTable): void {
    const matters = variables.map((node, i) => {
      if (this.fixed[node] === zero || rows.length === 0) return false;
      if (rows.some(({ factors }) => compare(factors[i], rows[0].factors[i]) !== 0)) return true;
      this.fixed[node] = multiply(this.fixed[node], rows[0].factors[i]);
      return false;
    });
    const keep = <Item>(items: readonly Item[]): Item[] => items.filter((_, i) => matters[i]);
    const table = matters.includes(false)
      ? { variables: keep(variables), rows: rows.map((row) => ({ ...row, factors: keep(row.factors) })) }
      : { variables, rows };
    if (table.variables.length === 0) this.loose.push(table);
    for (const node of table.variables)
      this.tablesAt.set(node, (this.tablesAt.get(node) ?? new Set()).add(table));
  }

  private release(table: ExactTable): void {
    for (const node of table.variables) this.tablesAt.get(node)?.delete(table);
  }
}
