import type { Numeral } from '../number/numeral';
import type { Model } from '../problem/model';

/** Between these, sums, prices and squares of lengths all keep their digits in a double. */
const SMALLEST = 1e-120;
const LARGEST = 1e120;

export function isTooLargeForDoubles({ network }: Model): boolean {
  for (let edge = 0; edge < network.edgeCount; edge++) if (network.length[edge] > LARGEST) return true;
  return false;
}

/** Whether a score this small may hang on numbers that doubles have rounded away. */
export function isTooSmallForDoubles({ network, traits, survival }: Model, score: number): boolean {
  if (score >= SMALLEST) return false;
  const isTiny = (value: number, numeral: Numeral): boolean =>
    value < SMALLEST && /^[^eE/]*[1-9]/.test(numeral);
  return (
    score > 0 ||
    network.length.some((length, edge) => isTiny(length, network.exactLength[edge])) ||
    network.probability.some((chance, edge) => isTiny(chance, network.exactProbability[edge])) ||
    survival.some((chance, species) => isTiny(chance, traits[species].survival))
  );
}
