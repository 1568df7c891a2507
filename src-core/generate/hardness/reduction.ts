import { InputError } from '../../base/input-error';

/** An instance with the same answer as the one it was built from. */
export interface Reduction<Instance> {
  readonly instance: Instance;
  /** Turns a solution of `instance` into one of the original. Both list places from 0, rising. */
  back(solution: readonly number[]): number[];
}

export function followedBy<First, Second>(
  first: Reduction<First>,
  step: (instance: First) => Reduction<Second>,
): Reduction<Second> {
  const second = step(first.instance);
  return { instance: second.instance, back: (solution) => first.back(second.back(solution)) };
}

export function refuse(code: string, problem: string, remedy: string): never {
  throw new InputError({ code, problem, remedy });
}

/** Refuses a k that is not a whole number from 1 to the number of items. */
export function checkK(code: string, k: number, items: number, noun: string): void {
  if (Number.isInteger(k) && k >= 1 && k <= items) return;
  refuse(
    code,
    `k is ${k}, and the number of ${noun} is ${items}.`,
    `Give a whole k of at least 1, and at least k ${noun}.`,
  );
}
