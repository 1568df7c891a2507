import { highestValues, scoreOfValues, type Circuit } from '../../../score/circuit/circuit';
import type { FoundSet } from './pass';

/** A set that has the best priced score at this price. */
interface PricedSet extends FoundSet {
  readonly price: number;
}

/** The nearest samples on the two sides of a budget, and the sample with the least bound. */
interface Survey {
  readonly under: PricedSet;
  readonly over: PricedSet;
  readonly least: PricedSet;
  readonly bound: number;
}

/** The points known of a circuit's curve of score against cost. They hold for any budget. */
export class Samples {
  private readonly list: PricedSet[];

  constructor(circuit: Circuit) {
    const everything = {
      items: new Array<number>(circuit.itemCount).fill(0).map((_, item) => item),
      score: scoreOfValues(circuit, highestValues(circuit)),
      cost: circuit.cost.reduce((sum, cost) => sum + cost, 0),
    };
    this.list = [
      { price: Infinity, items: [], score: circuit.baseScore, cost: 0 },
      { price: 0, ...everything },
    ];
  }

  add(sample: PricedSet): void {
    this.list.push(sample);
  }

  has(price: number): boolean {
    return this.list.some((sample) => sample.price === price);
  }

  bestAt(price: number): number {
    return this.list.reduce((most, { score, cost }) => Math.max(most, score - price * cost), -Infinity);
  }

  survey(room: number): Survey {
    let [under, over] = this.list;
    let least = over;
    let bound = over.score;
    for (const sample of this.list) {
      if (sample.cost <= room && sample.cost >= under.cost) under = sample;
      if (sample.cost > room && sample.cost <= over.cost) over = sample;
      const own = sample.score + sample.price * (room - sample.cost);
      if (own < bound) {
        least = sample;
        bound = own;
      }
    }
    return { under, over, least, bound };
  }

  /** The price at which a power law through the two samples nearest to the budget spends it. NaN without two. */
  extrapolate(room: number): number {
    const miss = ({ cost }: PricedSet): number => Math.log(cost / room);
    const [a, b] = this.list
      .filter(({ price, cost }) => price > 0 && cost > 0)
      .sort((x, y) => Math.abs(miss(x)) - Math.abs(miss(y)));
    return b === undefined ? NaN : a.price * (b.price / a.price) ** (miss(a) / (miss(a) - miss(b)));
  }
}
