import type { Numeral } from '../../base/arithmetic/numeral';
import { formatCount } from '../../base/words/numbers';
import { writeNewick } from '../../output/write/write-newick';
import { toSubsetProduct } from './exact-cover';
import { toLevelOne } from './noahs-ark';
import { itemName, toNoahsArk } from './penalty-sum';
import { followedBy, refuse, type Reduction } from './reduction';
import { toPenaltySum, type SubsetProduct } from './subset-product';

/** A level-1 network on which some k species reach the target exactly if the instance has a solution. */
export interface Generated {
  /** A whole file: a comment that gives k and the target, then extended Newick. */
  readonly text: string;
  readonly k: number;
  readonly target: Numeral;
  /** The species that stands for each value or set of the instance. */
  readonly species: readonly string[];
  /** The values or sets, from 0, that solve the instance, given species that reach the target. */
  solutionOf(names: readonly string[]): number[];
}

// Each length has about as many digits as all of the values together, so these keep a file to a few megabytes.
const MAX_ITEMS = 300;
const MAX_DIGITS = 3000;

function checkSize(count: number, most: number, what: string): void {
  if (count <= most) return;
  const problem = `The instance has ${formatCount(count)} ${what}, past the limit of ${formatCount(most)}.`;
  refuse('instance-too-large', problem, 'Give a smaller instance.');
}

function generate(start: Reduction<SubsetProduct>, question: string, item: string): Generated {
  const { values, product } = start.instance;
  checkSize(values.length, MAX_ITEMS, `${item}s`);
  checkSize([...values, product].join('').length, MAX_DIGITS, 'digits in its values and product');
  const { instance, back } = followedBy(followedBy(followedBy(start, toPenaltySum), toNoahsArk), toLevelOne);
  const { network, k, target } = instance;
  const comment = `Built from an instance of ${question}. Species itemN stands for ${item} N. k = ${k}, target = ${target}`;
  return {
    text: `[${comment}]\n${writeNewick(network)}\n`,
    k,
    target: String(target),
    species: values.map((_, i) => itemName(i)),
    solutionOf: (names) =>
      back([...network.species.keys()].filter((one) => names.includes(network.species[one]))),
  };
}

function words(text: string): string[] {
  return text.split(/[\s,{}]+/).filter((word) => word !== '');
}

function wholeNumber(text: string): bigint {
  if (/^\d+$/.test(text)) return BigInt(text);
  return refuse(
    'bad-subset-product',
    `"${text}" is not a whole number.`,
    'Write whole numbers in digits, and separate values with commas.',
  );
}

/** Builds a network from an instance of Subset Product. `values` are separated by commas or spaces. */
export function generateFromSubsetProduct(values: string, product: string, k: number): Generated {
  const instance = { values: words(values).map(wholeNumber), product: wholeNumber(product.trim()), k };
  return generate({ instance, back: (solution) => [...solution] }, 'Subset Product', 'value');
}

/** `sets` are separated by semicolons or lines. Without `elements`, those are whatever the sets hold. */
export function generateFromExactCover(sets: string, elements?: string): Generated {
  const triples = sets
    .split(/[;\n}]/)
    .map(words)
    .filter((set) => set.length > 0);
  const universe = elements === undefined ? [...new Set(triples.flat())] : words(elements);
  checkSize(triples.length, MAX_ITEMS, 'sets');
  checkSize(universe.length, MAX_ITEMS, 'elements');
  return generate(toSubsetProduct({ elements: universe, sets: triples }), 'Exact Cover by 3-Sets', 'set');
}
