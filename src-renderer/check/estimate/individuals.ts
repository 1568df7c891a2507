import { looseName } from '../../../src-core/input/names/loose-name';

interface Individual {
  readonly name: string;
  readonly tip: string;
}

/** The names that are a tip's label and then a mark of their own, as in Cod_2, Cod-a or Cod2, but not Codling. */
export function findIndividuals(names: readonly string[], tips: readonly string[]): Individual[] {
  const tipOf = new Map(tips.map((tip) => [looseName(tip), tip]));
  return names.flatMap((name) => {
    const loose = looseName(name);
    const ends = [...loose.matchAll(/[^\p{L}\d]|(?<=\p{L})\d/gu)].map(({ index }) => index);
    const tip = ends.flatMap((end) => tipOf.get(loose.slice(0, end)) ?? []).at(-1);
    return tip === undefined ? [] : { name, tip };
  });
}
