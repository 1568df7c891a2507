import Fraction from 'fraction.js';
import { isNumeral, toFraction, toNumeral, type Numeral } from '../../../base/arithmetic/numeral';
import { isMissingNumber } from '../draft/missing-number';
import type { Cursor } from './cursor';
import { stateMapEnd } from './lexing';

/** Reads SIMMAP's `{state,time:state,time}`, whose times add up to the length of the branch. */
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
