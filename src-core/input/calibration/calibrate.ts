import { isNumeral, toNumber, type Numeral } from '../../base/arithmetic/numeral';
import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { formatCount, formatShare } from '../../base/words/numbers';
import { quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import type { Calibration } from '../../model/calibration';
import type { Network } from '../../model/network/network';
import { refusalOnSplits } from '../../model/split-diversity';
import type { Completed } from '../completion/complete';
import { AgeFit } from './age-fit';
import { fingerprintOf, roundAges } from './apply-calibration';
import { diagnose, pairFits, type Diagnostics, type PairFit } from './diagnostics';
import type { DistanceData } from './distance-data';
import { observe, type DataChoices } from './observe';
import { cancellable, type Watch } from './task';

/** The work grows with the cube of the number of nodes. */
const MAX_SPECIES = 500;
const MAX_NODES = 1500;
const POOR_FIT = 0.5;

export interface CalibrationOptions extends DataChoices, Watch {
  /** Scales all ages so that the root has this one. */
  readonly rootAge?: Numeral;
  /** The unit of `rootAge`, such as "million years". */
  readonly unit?: string;
}

export interface Calibrated {
  readonly calibration: Calibration;
  readonly diagnostics: Diagnostics;
}

export function checkSize({ species, nodeCount }: Network): void {
  if (species.length >= 2 && species.length <= MAX_SPECIES && nodeCount <= MAX_NODES) return;
  throw new InputError({
    code: 'calibration-size',
    problem: `Lengths can be estimated for 2 to ${MAX_SPECIES} species and up to ${formatCount(MAX_NODES)} nodes. This network has ${countOf(species.length, 'species')} and ${countOf(nodeCount, 'node')}.`,
    remedy: 'Estimate them for a network within these limits, or open one that has lengths.',
  });
}

/** Refuses a network that is too large or has an arbitrary root. Ask this before any data are read. */
export function requireCalibratable({ network, notices }: Completed): void {
  if (network.splits) throw refusalOnSplits('Estimating lengths');
  checkSize(network);
  if (!notices.some(({ code }) => code === 'three-way-root' || code === 'unrooted')) return;
  throw new InputError({
    code: 'calibration-root',
    problem: 'Ages are measured from the root, and the root of this network seems to be arbitrary.',
    remedy: 'Root it on an outgroup first.',
  });
}

const isInRange = (age: number): boolean => age >= 1e-100 && age <= 1e100;

function checkRootAge(rootAge: Numeral | undefined): void {
  if (rootAge === undefined || (isNumeral(rootAge) && isInRange(toNumber(rootAge)))) return;
  const problem = `${quoted(rootAge)} cannot be the age of the root.`;
  throw new InputError({ code: 'bad-root-age', problem, remedy: 'Give a number above 0, such as 12.5.' });
}

function measureFit(pairs: readonly PairFit[]): Pick<Calibration, 'sumOfSquares' | 'explained'> {
  const sum = (term: (pair: PairFit) => number): number =>
    pairs.reduce((total, pair) => total + term(pair), 0);
  const mean = sum(({ observed }) => observed) / pairs.length;
  const spread = sum(({ observed }) => (observed - mean) ** 2);
  const sumOfSquares = sum(({ observed, fitted }) => (observed - fitted) ** 2);
  const isExact = sumOfSquares <= pairs.length * (1e-10 * mean) ** 2;
  return { sumOfSquares, explained: isExact ? 1 : Math.max(0, 1 - sumOfSquares / spread) };
}

function reviewFit(explained: number, isRootTooOld: boolean, { undetermined }: Diagnostics): Notice[] {
  const notices: Notice[] = [];
  if (explained < POOR_FIT) {
    const message = `The estimated lengths explain only ${formatShare(explained)} of the variance in the distances. Check the root, and that the data belong to this network.`;
    notices.push({ code: 'poor-calibration', message });
  }
  if (isRootTooOld) {
    const message =
      'The root is estimated at over twice the age that any distance suggests, as can happen when an age rests on a small inheritance probability. Check the root before trusting these lengths.';
    notices.push({ code: 'old-root', message });
  }
  const open = undetermined.filter(({ isHybrid }) => !isHybrid).map(({ description }) => description);
  if (open.length > 0) {
    const nodes =
      open.length === 1 ? `age of ${open[0]}` : `ages of ${countOf(open.length, 'node')}, such as ${open[0]}`;
    const message = `The distances do not determine the ${nodes}. Other ages fit as well, and may favour other species.`;
    notices.push({ code: 'undetermined-ages', message });
  }
  return notices;
}

/** Fits the ages of a rooted network's nodes to the data. Its own lengths play no part. Gives nothing if stopped. */
export function calibrate(
  network: Network,
  data: DistanceData,
  options: CalibrationOptions = {},
): Calibrated | undefined {
  const { rootAge, unit } = options;
  checkSize(network);
  checkRootAge(rootAge);
  return cancellable(options, (task): Calibrated => {
    const { distances, genes, notices } = observe(network.species, data, options, task);
    const largest = distances.reduce((most, value) => (value > most ? value : most), 0);
    if (!isInRange(largest)) {
      const problem = `The largest distance between the species is ${largest}.`;
      const remedy = 'Give distances above 0, in a unit such as substitutions per site.';
      throw new InputError({ code: 'distances-out-of-range', problem, remedy });
    }
    const fit = new AgeFit(network, distances, task);
    const ages = fit.agesFor(distances, task);
    const pairs = pairFits(network.species, distances, fit.expected.of(ages));
    const undetermined = fit.undetermined();
    const diagnostics = diagnose(network, pairs, undetermined);
    const figures = measureFit(pairs);
    const calibration: Calibration = {
      fingerprint: fingerprintOf(network),
      ages: roundAges(ages, rootAge),
      ...(rootAge !== undefined && { scaledTo: { age: rootAge, ...(unit && { unit }) } }),
      rootAge: ages[0],
      ...figures,
      pairs: pairs.length,
      missingPairs: distances.length - pairs.length,
      undetermined,
      source: { count: data.files.length, names: data.files.slice(0, 5) },
      ...(genes && {
        genes: { used: genes.used.length, rateFrom: genes.rateFrom, leftOut: [...genes.leftOut] },
      }),
      notices: [...reviewFit(figures.explained, ages[0] > largest, diagnostics), ...notices],
    };
    return { calibration, diagnostics };
  });
}
