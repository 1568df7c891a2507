import Fraction from 'fraction.js';
import { isNumeral, toFraction, toNumeral, type Numeral } from '../../../base/arithmetic/numeral';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import type { Sketch } from '../draft/finish-draft';
import { isMissingNumber } from '../draft/missing-number';
import type { Cursor } from './cursor';
import type { Occurrence } from './hybrids';
import { stateMapEnd } from './lexing';

/** After a length: jplace's `{7}`, HyPhy's `{Foreground}`, or PAML's `#1` and `$1`. */
export const MARK_AFTER_LENGTH = /(?:\{[^{}]*\}|'?[#$] ?\d+'?)$/;
/** After a name, where more could be meant as part of it. A bare `#1` is first taken for a hybrid's tag. */
export const MARK_AFTER_NAME = /(?:\{\d+\}|(?<=^| )(?:\$ ?\d+|# \d+)|'[#$]\d+')$/;

export function marksIgnored(mark: string): Notice {
  const message = `Marks such as ${quoted(mark)} are read as numbers or classes of branches, as in jplace, PAML and HyPhy, and are not used.`;
  return { code: 'branch-marks', message };
}

/**
 * Whether tags such as `#1` are PAML's classes of branches. As hybrids they would have an occurrence that is bare
 * or repeats a name, or a single child.
 */
export function areBranchClasses({ labels, edges }: Sketch, numbered: readonly Occurrence[]): boolean {
  const children = new Int32Array(labels.length);
  for (const parent of edges.parent) children[parent]++;
  const names = new Set<string | undefined>();
  return (
    numbered.every(({ node, hasChildren }) =>
      hasChildren
        ? children[node] > 1
        : labels[node] !== undefined && names.size < names.add(labels[node]).size,
    ) && !numbered.some(({ node, hasChildren }) => hasChildren && names.has(labels[node]))
  );
}

/** SIMMAP's `{state,time:state,time}`, whose times add up to the length of the branch. */
export function readStateMap(cursor: Cursor): Numeral | undefined {
  const { text, at } = cursor;
  const end = stateMapEnd(text, at);
  const parts = end < 0 ? [''] : text.slice(at + 1, end - 1).split(/[:;]/);
  const times = parts.map((part) => /^[^,]*,([^,]+)$/.exec(part)?.[1].replace(/\s/g, '') ?? '{');
  if (!times.every((time) => isNumeral(time) || isMissingNumber(time))) {
    const remedy = 'SIMMAP gives a state and a time for each part of a branch, as in {a,0.5:b,1.5}.';
    throw cursor.error('bad-number', 'The map of states on this branch cannot be read.', remedy);
  }
  cursor.at = end;
  cursor.note({
    code: 'state-maps',
    message: "A branch's length is the sum of the times in its SIMMAP map. The states are not used.",
  });
  if (!times.every(isNumeral)) return undefined;
  if (times.length === 1) return times[0];
  return toNumeral(times.reduce((sum, time) => sum.add(toFraction(time)), new Fraction(0)));
}
