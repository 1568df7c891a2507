import { either, type Circuit } from '../../../score/circuit/circuit';
import { CANCELLATION } from '../../common/range';
import type { Relaxation } from '../relaxation/linear-bound';
import { CandidateRows } from './candidate-rows';
import { findMerits, type Ceiling } from './ceiling';
import { combine } from './combine';
import { ItemSets, NO_ITEMS, onlyItem } from './item-sets';
import { Slopes } from './slopes';
import {
  bestRow,
  CHOICE,
  COST,
  MAX_CELLS,
  Overflow,
  SCORE,
  VALUES,
  type Gap,
  type PricedTable,
  type Pricing,
} from './table';
import { TangentCeiling } from './tangent-ceiling';

/** A set of items, with the circuit's base score. Its base cost is left out: at a high price it would swamp the score. */
export interface FoundSet {
  readonly items: readonly number[];
  readonly score: number;
  readonly cost: number;
}

const NOTHING: PricedTable = { columns: [], rowCount: 1, cells: [0, 0, NO_ITEMS] };
const NO_GATE = -1;
const FIRST_JOIN_LIMIT = 32;

/** Finishes the gates of a circuit from the items up, keeping a pruned table for each finished part. */
export class Pass {
  private readonly slopes: Slopes;
  private readonly ceiling: Ceiling;
  private readonly candidates: CandidateRows;
  private readonly finished: Uint8Array;
  /** The table of each finished node; `NOTHING` if its value is fixed, at `slopes.low`. */
  private readonly tableOf: PricedTable[];
  /** Tables that no longer touch the rest of the circuit, but still offer a choice. */
  private loose: PricedTable[] = [];
  private choices = new ItemSets();
  private settled = { cost: 0, score: 0, choice: NO_ITEMS };
  private liveCells = 0;
  private merits = new Float64Array(64);

  constructor(
    private readonly circuit: Circuit,
    { tilts = new Float64Array(circuit.size).fill(0.75), points }: Pick<Relaxation, 'tilts' | 'points'>,
    private readonly spend: (steps: number) => void,
  ) {
    this.slopes = new Slopes(circuit, tilts);
    this.finished = new Uint8Array(circuit.size);
    this.ceiling = points ? new TangentCeiling(circuit, points, this.finished, spend) : this.slopes;
    this.candidates = new CandidateRows(this.slopes, this.ceiling, spend);
    this.tableOf = new Array<PricedTable>(circuit.size);
  }

  /** Builds the tables. Returns false if no set reaches the floor. */
  run(pricing: Pricing): boolean {
    const { itemCount, size, baseScore } = this.circuit;
    this.loose = [];
    this.choices = new ItemSets();
    this.settled = { cost: 0, score: baseScore, choice: NO_ITEMS };
    this.liveCells = 0;
    this.finished.fill(0).fill(1, 0, itemCount);
    this.tableOf.fill(NOTHING);
    this.candidates.setPricing(pricing);

    let gates: number[] = [];
    for (let gate = itemCount; gate < size; gate++) gates.push(gate);
    this.slopes.reset();
    this.startItems(gates, pricing);
    // Cheap joins go first: what they settle sharpens the slopes, which makes the dear ones cheaper.
    for (let limit = FIRST_JOIN_LIMIT; gates.length > 0;) {
      this.spend(12 * gates.length);
      this.slopes.refresh(gates);
      if (this.ceiling !== this.slopes) this.ceiling.refresh(gates);
      const waiting = new Set<PricedTable>();
      const ceiling = this.mostPossible(gates, pricing.price, waiting);
      this.candidates.headroom = ceiling + CANCELLATION * Math.abs(ceiling) - pricing.floor;
      if (this.candidates.headroom < 0) return false;
      if (gates.length < size - itemCount) for (const table of waiting) this.join(table, NOTHING, NO_GATE);
      const before = gates.length;
      gates = gates.filter((gate) => !this.tryToFinish(gate, limit));
      if (gates.length > 0.9 * before) limit *= 2;
    }
    return true;
  }

  /** A set with the best priced score of the last run. */
  bestPriced(price: number): FoundSet {
    let { cost, score, choice } = this.settled;
    for (const table of this.loose) {
      const at = bestRow(table, price);
      cost += table.cells[at + COST];
      score += table.cells[at + SCORE];
      choice = this.choices.union(choice, table.cells[at + CHOICE]);
    }
    return { items: this.choices.items(choice), score, cost };
  }

  /** The best set within the slack and the room of the last run's gap, if there is one. */
  bestWithin(price: number, { slack, room }: Gap): FoundSet | undefined {
    const { cost, score, choice } = this.settled;
    const rest = combine(this.loose, { price, room: room - cost, slack }, this.choices, this.spend);
    if (rest === undefined) return undefined;
    const items = this.choices.items(this.choices.union(choice, rest.choice));
    return { items, score: score + rest.score, cost: cost + rest.cost };
  }

  /** Most items are plainly worth their price, or plainly not. The others get a table of two rows. */
  private startItems(gates: readonly number[], { price, gap }: Pricing): void {
    const { itemCount, weight, cost } = this.circuit;
    const { low, high, steepest, gentlest } = this.slopes;
    const slack = gap?.slack ?? 0;
    this.spend(8 * this.circuit.size);
    for (let item = 0; item < itemCount; item++) if (weight[item] - price * cost[item] > slack) low[item] = 1;
    this.slopes.refresh(gates);
    for (let item = 0; item < itemCount; item++) {
      const profit = weight[item] - price * cost[item];
      if (low[item] === 1 || profit + gentlest[item] > slack) {
        low[item] = 1;
        this.bank(cost[item], weight[item], onlyItem(item));
      } else if (profit + steepest[item] < -slack || (gap === undefined && profit + steepest[item] <= 0)) {
        high[item] = 0;
      } else if (steepest[item] === 0) {
        this.loose.push({
          columns: [],
          rowCount: 2,
          cells: [0, 0, NO_ITEMS, cost[item], weight[item], onlyItem(item)],
        });
      } else {
        const cells = [0, 0, NO_ITEMS, 0, cost[item], weight[item], onlyItem(item), 1];
        this.tableOf[item] = { columns: [item], rowCount: 2, cells };
      }
    }
  }

  private tryToFinish(gate: number, limit: number): boolean {
    const { slopes, finished, tableOf } = this;
    const left = this.circuit.input[2 * gate];
    const right = this.circuit.input[2 * gate + 1];
    slopes.narrow(gate);
    const isReady = finished[left] === 1 && finished[right] === 1;
    if (slopes.low[gate] === slopes.high[gate] && (isReady || this.ceiling.allowsAnyOrder)) {
      this.settled.score += this.circuit.weight[gate] * slopes.low[gate];
      this.finish(gate);
      if (tableOf[left] !== NOTHING) this.join(tableOf[left], NOTHING, NO_GATE);
      if (tableOf[right] !== NOTHING) this.join(tableOf[right], NOTHING, NO_GATE);
    } else {
      if (!isReady) return false;
      const first = tableOf[left];
      const second = tableOf[right] === first ? NOTHING : tableOf[right];
      if (first.rowCount * second.rowCount > limit && first !== NOTHING && second !== NOTHING) return false;
      this.finish(gate);
      this.join(first, second, gate);
    }
    return true;
  }

  private finish(gate: number): void {
    this.slopes.finish(gate);
    this.finished[gate] = 1;
  }

  /** An upper bound on the priced score of the sets still possible. Collects the tables that wait for a gate. */
  private mostPossible(gates: readonly number[], price: number, waiting: Set<PricedTable>): number {
    const { input } = this.circuit;
    const { ceiling, finished, tableOf } = this;
    let most = this.settled.score - price * this.settled.cost + ceiling.constant;
    const isCounted = new Uint8Array(finished.length);
    for (const gate of gates) {
      for (let wire = 2 * gate; wire < 2 * gate + 2; wire++) {
        const node = input[wire];
        if (tableOf[node] !== NOTHING) waiting.add(tableOf[node]);
        else if (finished[node] && !isCounted[node]) most += ceiling.worth(node, this.slopes.low[node]);
        isCounted[node] = 1;
      }
    }
    for (const table of [...waiting, ...this.loose]) {
      if (table.rowCount > this.merits.length) this.merits = new Float64Array(2 * table.rowCount);
      findMerits(ceiling, price, table, this.merits);
      let best = -Infinity;
      for (let row = 0; row < table.rowCount; row++) best = Math.max(best, this.merits[row]);
      most += best;
    }
    return most;
  }

  /** Replaces two tables by all pairs of their rows, with the gate finished on top. */
  private join(first: PricedTable, second: PricedTable, gate: number): void {
    const { input, share, weight } = this.circuit;
    const { low, steepest } = this.slopes;
    const columns: number[] = [];
    const places: number[] = [];
    const fromFirst = this.keepColumns(first, columns, places);
    const fromBoth = this.keepColumns(second, columns, places);
    const hasGate = gate !== NO_GATE;
    if (hasGate && steepest[gate] > 0) columns.push(gate);
    else if (hasGate) this.slopes.high[gate] = low[gate];

    const left = hasGate ? input[2 * gate] : 0;
    const right = hasGate ? input[2 * gate + 1] : 0;
    const leftInFirst = first.columns.indexOf(left);
    const rightInFirst = first.columns.indexOf(right);
    const rightInSecond = second.columns.indexOf(right);
    const rowCount = first.rowCount * second.rowCount;
    this.candidates.reserve(rowCount, columns);
    const { cells } = this.candidates;
    const a = first.cells;
    const b = second.cells;
    let at = 0;
    for (let i = 0; i < a.length; i += VALUES + first.columns.length) {
      for (let j = 0; j < b.length; j += VALUES + second.columns.length) {
        cells[at + COST] = a[i + COST] + b[j + COST];
        cells[at + SCORE] = a[i + SCORE] + b[j + SCORE];
        for (let c = 0; c < fromFirst; c++) cells[at + VALUES + c] = a[i + places[c]];
        for (let c = fromFirst; c < fromBoth; c++) cells[at + VALUES + c] = b[j + places[c]];
        if (hasGate) {
          const x = leftInFirst >= 0 ? a[i + VALUES + leftInFirst] : low[left];
          const y =
            rightInSecond >= 0
              ? b[j + VALUES + rightInSecond]
              : rightInFirst >= 0
                ? a[i + VALUES + rightInFirst]
                : low[right];
          const value = either(share[2 * gate] * x, share[2 * gate + 1] * y);
          cells[at + SCORE] += weight[gate] * value;
          if (columns.length > fromBoth) cells[at + VALUES + fromBoth] = value;
        }
        at += VALUES + columns.length;
      }
    }
    this.store(this.candidates.prune(rowCount), columns, first, second);
  }

  /** Lists the table's columns that still matter, with their places in a row, and lets go of the table. */
  private keepColumns(table: PricedTable, columns: number[], places: number[]): number {
    for (let c = 0; c < table.columns.length; c++) {
      const node = table.columns[c];
      this.tableOf[node] = NOTHING;
      if (this.slopes.steepest[node] > 0) {
        columns.push(node);
        places.push(VALUES + c);
      } else this.slopes.high[node] = this.slopes.low[node];
    }
    if (table.rowCount > 2) this.liveCells -= table.cells.length;
    return columns.length;
  }

  /** Makes a table of the rows that pruning left, without the columns that are now the same in all of them. */
  private store(rowCount: number, offered: readonly number[], first: PricedTable, second: PricedTable): void {
    const { cells: source, kept } = this.candidates;
    const stride = VALUES + offered.length;
    const columns: number[] = [];
    const places: number[] = [];
    for (let c = 0; c < offered.length; c++) {
      let low = Infinity;
      let high = 0;
      for (let i = 0; i < rowCount; i++) {
        const value = source[kept[i] * stride + VALUES + c];
        if (value < low) low = value;
        if (value > high) high = value;
      }
      this.slopes.low[offered[c]] = low;
      this.slopes.high[offered[c]] = high;
      if (low === high) continue;
      columns.push(offered[c]);
      places.push(VALUES + c);
    }

    const cells: number[] = [];
    for (let i = 0; i < rowCount; i++) {
      const at = kept[i] * stride;
      const inSecond = kept[i] % second.rowCount;
      const inFirst = (kept[i] - inSecond) / second.rowCount;
      const choice = this.choices.union(
        first.cells[inFirst * (VALUES + first.columns.length) + CHOICE],
        second.cells[inSecond * (VALUES + second.columns.length) + CHOICE],
      );
      if (rowCount === 1) return this.bank(source[at + COST], source[at + SCORE], choice);
      cells.push(source[at + COST], source[at + SCORE], choice);
      for (const place of places) cells.push(source[at + place]);
    }
    if (rowCount > 2) this.liveCells += cells.length;
    if (this.liveCells > MAX_CELLS || this.choices.length > 2 * MAX_CELLS) throw new Overflow();
    const table = { columns, rowCount, cells };
    if (columns.length === 0) this.loose.push(table);
    for (const node of columns) this.tableOf[node] = table;
  }

  private bank(cost: number, score: number, choice: number): void {
    this.settled.cost += cost;
    this.settled.score += score;
    this.settled.choice = this.choices.union(this.settled.choice, choice);
  }
}
