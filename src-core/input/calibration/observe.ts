import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import { looseName } from '../names/loose-name';
import { pairIndex, speciesWithoutDistance, type DistanceData, type Distances } from './distance-data';
import { PairMeans, pathMeasurer, rateGenes, type RatedGenes } from './gene-distances';
import type { Task } from './task';

export interface DataChoices {
  /**
   * The species that a name in the data stands for. Several names may give one species. Where this gives none,
   * a name stands for the species that it spells, apart from case and underscores.
   */
  readonly speciesOf?: (label: string) => string | undefined;
  /** Species, as in `Completion.outgroup`. A gene's rate is measured from them to the others. */
  readonly outgroup?: readonly string[];
  /** Genes, by name. */
  readonly leaveOut?: readonly string[];
}

/** The data as distances between the species of a network. */
export interface Observed {
  readonly distances: Distances;
  /** The species that each label of the data stands for, or -1. */
  readonly speciesAt: Int32Array;
  readonly genes?: RatedGenes;
  readonly notices: readonly Notice[];
}

function speciesFinder(species: readonly string[]): (name: string) => number {
  const exact = new Map(species.map((name, at) => [name, at]));
  const loose = new Map<string, number>();
  species.map(looseName).forEach((name, at) => loose.set(name, loose.has(name) ? -1 : at));
  return (name) => exact.get(name) ?? loose.get(looseName(name)) ?? -1;
}

function refuseLacking(lacking: readonly string[], detail: string): void {
  if (lacking.length === 0) return;
  throw new InputError({
    code: 'no-distance',
    problem: `${countOf(lacking.length, 'species has', 'species have')} no distance to any other: ${listed(lacking, quoted)}.${detail}`,
    remedy: 'Spell each species as the network does, add data for it, or leave it out of the network.',
  });
}

export function observe(
  species: readonly string[],
  data: DistanceData,
  choices: DataChoices,
  task: Task,
): Observed {
  const { speciesOf, outgroup = [], leaveOut = [] } = choices;
  const find = speciesFinder(species);
  const speciesAt = Int32Array.from(data.labels, (label) => find(speciesOf?.(label) ?? label));
  const unmatched = data.labels.filter((_, label) => speciesAt[label] < 0);
  const strangers = `${countOf(unmatched.length, 'name in the data is', 'names in the data are')} not in the network: ${listed(unmatched, quoted)}.`;
  const matched = new Set(speciesAt);
  refuseLacking(
    species.filter((_, one) => !matched.has(one)),
    unmatched.length > 0 ? ` ${strangers}` : '',
  );
  const notices = [...data.notices];
  if (unmatched.length > 0) notices.push({ code: 'unmatched-distances', message: strangers });
  if (data.labels.length - unmatched.length > species.length) {
    const message = 'Where several individuals stand for one species, the mean of their distances is used.';
    notices.push({ code: 'several-individuals', message });
  }

  const means = new PairMeans(species.length);
  let genes: RatedGenes | undefined;
  if (data.kind === 'matrix') {
    speciesAt.forEach((one, a) => {
      for (let b = 0; b < a && one >= 0; b++) {
        const other = speciesAt[b];
        if (other >= 0 && other !== one) means.add(pairIndex(one, other), data.distances[pairIndex(a, b)]);
      }
    });
  } else {
    const outside = new Set(outgroup.map(find));
    const isOutgroup = species.map((_, one) => outside.has(one));
    genes = rateGenes(data, speciesAt, isOutgroup, leaveOut, task);
    const measure = pathMeasurer(speciesAt, species.length);
    genes.used.forEach(({ gene, scale }, done, { length }) => {
      task.advance('averaging', (1 + done / length) / 2);
      means.addAll(measure(gene), scale);
    });
  }
  const distances = means.take();
  const leftOut = genes?.leftOut ?? [];
  refuseLacking(
    speciesWithoutDistance(species, distances),
    leftOut.length > 0 ? ` These genes are left out: ${listed(leftOut, ({ name }) => quoted(name))}.` : '',
  );
  return { distances, speciesAt, genes, notices };
}
