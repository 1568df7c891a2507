import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import { toFraction, toNumber, toNumeral, type Numeral } from '../../base/arithmetic/numeral';
import { countOf } from '../../base/words/words';
import type { Calibration } from '../../model/calibration';
import type { Network } from '../../model/network/network';
import type { Completed } from '../completion/complete';
import { describeSource } from './describe-calibration';

const AGE_DIGITS = 12;
/** The notices about lengths that a calibration replaces. */
const OUTDATED = new Set([
  'missing-lengths',
  'filled-lengths',
  'coalescent-lengths',
  'hybrid-lengths',
  'no-lengths',
  'negative-length',
  'all-lengths-zero',
  'unit-lengths',
  'placeholder-tips',
  'placeholder-hybrid-lengths',
  'labels-as-lengths',
  'length-source',
  'two-lengths',
  'node-ages',
]);

/** Covers all that a fit depends on, and so not the lengths. */
export function fingerprintOf({ parent, child, leafOf, species, probability }: Network): string {
  const text = JSON.stringify([[...parent], [...child], [...leafOf], species, [...probability]]);
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, 16);
}

/** Rounds all ages at the same decimal place, which keeps their order and makes every length a short decimal. */
export function roundAges(ages: Float64Array, rootAge?: Numeral): Numeral[] {
  const root = rootAge === undefined ? ages[0] : toNumber(rootAge);
  const exponent = Math.floor(Math.log10(root)) - AGE_DIGITS + 1;
  const ticks = root / 10 ** exponent;
  return Array.from(ages, (age) =>
    toNumeral(toFraction(`${Math.round((age / ages[0]) * ticks)}e${exponent}`)),
  );
}

/** Lengths are exact differences of ages, so every path from the root to a species has the same length. */
export function withAges(
  network: Network,
  ages: readonly Numeral[],
  keptEdges: readonly number[] = [],
): Network {
  const exact = ages.map(toFraction);
  const exactLength = Array.from(network.parent, (parent, edge) =>
    toNumeral(exact[parent].sub(exact[network.child[edge]])),
  );
  for (const edge of keptEdges) exactLength[edge] = network.exactLength[edge];
  return { ...network, exactLength, length: Float64Array.from(exactLength, toNumber) };
}

/** Whether it was fitted under another root, other probabilities or other species, or has been damaged. */
export function isStale(network: Network, { fingerprint, ages }: Calibration): boolean {
  return (
    fingerprint !== fingerprintOf(network) ||
    ages.length !== network.nodeCount ||
    network.parent.some((parent, edge) => toFraction(ages[parent]).lt(toFraction(ages[network.child[edge]])))
  );
}

/**
 * Puts the fitted lengths in the place of the file's. A length that the user set stays, so drop such edits when
 * a new fit is stored. A stale calibration changes nothing, and adds the notice `stale-calibration`.
 */
export function applyCalibration(completed: Completed, calibration: Calibration | undefined): Completed {
  if (calibration === undefined) return completed;
  const { network, edited } = completed;
  if (isStale(network, calibration)) {
    const message =
      'The estimated lengths are not used, because the root, the species or an inheritance probability has changed since. Estimate them again, or undo that change.';
    return { ...completed, notices: [{ code: 'stale-calibration', message }, ...completed.notices] };
  }
  const change = `Branch lengths were estimated from ${describeSource(calibration)}.`;
  const notices = completed.notices.filter(({ code }) => !OUTDATED.has(code));
  notices.push({ code: 'calibrated', message: change }, ...calibration.notices);
  if (edited.length.length > 0) {
    const message = `${countOf(edited.length.length, 'edited length stands', 'edited lengths stand')} in place of the estimate, so the species may not all be equally far from the root.`;
    notices.push({ code: 'edited-calibration', message, edges: edited.length });
  }
  return {
    ...completed,
    network: withAges(network, calibration.ages, edited.length),
    notices,
    assumed: { ...completed.assumed, length: [] },
    changes: [...completed.changes.filter((one) => !one.startsWith('Missing lengths were filled')), change],
    pending: [],
    offersLengthRule: false,
  };
}
