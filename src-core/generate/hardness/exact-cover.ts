import { refuse, type Reduction } from './reduction';
import type { SubsetProduct } from './subset-product';

/** Exact Cover by 3-Sets: do some of the sets hold each element exactly once? */
interface ExactCover {
  readonly elements: readonly string[];
  readonly sets: readonly (readonly string[])[];
}

const CODE = 'bad-exact-cover';

function firstPrimes(count: number): bigint[] {
  const primes: bigint[] = [];
  for (let next = 2n; primes.length < count; next++) {
    if (primes.every((prime) => next % prime !== 0n)) primes.push(next);
  }
  return primes;
}

function check({ elements, sets }: ExactCover): void {
  const known = new Set<string>();
  for (const element of elements) {
    if (known.has(element))
      refuse(CODE, `The element "${element}" is listed twice.`, 'List each element once.');
    known.add(element);
  }
  sets.forEach((set, i) => {
    if (set.length !== 3 || new Set(set).size !== 3) {
      refuse(CODE, `Set ${i + 1} is {${set.join(', ')}}.`, 'Give each set three different elements.');
    }
    const stranger = set.find((element) => !known.has(element));
    if (stranger !== undefined) {
      refuse(
        CODE,
        `Set ${i + 1} holds "${stranger}", which is not an element.`,
        'Add it to the elements, or correct the set.',
      );
    }
  });
  if (elements.length === 0 || elements.length % 3 !== 0) {
    refuse(CODE, `The number of elements is ${elements.length}.`, 'Give 3, 6, 9 or another multiple of 3.');
  }
  if (3 * sets.length < elements.length) {
    const problem = `There are too few sets to cover ${elements.length} elements, so the answer is no.`;
    refuse(CODE, problem, `Give at least ${elements.length / 3}.`);
  }
}

/** Lemma 4.1: each element gets its own prime, and each set becomes the product of its three. */
export function toSubsetProduct(cover: ExactCover): Reduction<SubsetProduct> {
  check(cover);
  const primes = firstPrimes(cover.elements.length);
  const productOf = (set: readonly string[]): bigint =>
    set.reduce((product, element) => product * primes[cover.elements.indexOf(element)], 1n);
  return {
    instance: { values: cover.sets.map(productOf), product: productOf(cover.elements), k: primes.length / 3 },
    back: (values) => [...values],
  };
}
