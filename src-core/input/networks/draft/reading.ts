import { faultOf, InputError, type Fault } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { countOf } from '../../../base/words/words';
import type { Draft } from './draft';

/** One network of a file. */
export interface Entry {
  readonly name: string | undefined;
  /** Whether its text marks a hybrid, which is known without parsing it. */
  readonly hasTag?: boolean;
  /** Split networks stand after any trees or rooted networks of their file. */
  readonly isSplitNetwork?: boolean;
  /** Parses the network afresh on each call. Throws an `InputError` if it is broken. */
  read(): Draft;
}

/** What a file holds. Its networks are parsed on demand, so a large sample opens at once. */
export interface Reading {
  /** The name of the format, such as "NEXUS". */
  readonly format: string;
  /** The notices that concern the whole file. They name no edges. */
  readonly notices: readonly Notice[];
  /** The file's networks, of which there is at least one. */
  readonly entries: readonly Entry[];
}

/** The trees and rooted networks of a file. */
export const rootedEntries = ({ entries }: Reading): Entry[] =>
  entries.filter(({ isSplitNetwork }) => !isSplitNetwork);

type Attempt = { draft: Draft; fault?: undefined } | { draft?: undefined; fault: Fault };

export function tryRead(entry: Entry): Attempt {
  try {
    return { draft: entry.read() };
  } catch (error) {
    return { fault: faultOf(error) };
  }
}

export interface ChosenEntry {
  readonly index: number;
  readonly draft: Draft;
  /** The file's notices, and one if broken entries were passed over. */
  readonly notices: readonly Notice[];
}

// Each failure costs a search for its line, so a huge file of broken entries must not be tried to its end.
const MOST_TRIED = 20;

/** Advice about the first network is of no use once another is chosen. */
function noticesFor({ entries, notices }: Reading, index: number): readonly Notice[] {
  if (index === 0) return notices;
  const message = `The file holds ${countOf(entries.length, 'network')}. Network ${index + 1} is used.`;
  return notices.map((notice) => (notice.code === 'several-networks' ? { ...notice, message } : notice));
}

/** The entry at `index` (from 0) or, when none is asked for, the first that can be read. */
export function chooseEntry(reading: Reading, index?: number): ChosenEntry {
  const { entries, notices } = reading;
  if (index !== undefined) {
    if (index in entries) return { index, draft: entries[index].read(), notices: noticesFor(reading, index) };
    throw new InputError({
      code: 'no-such-network',
      problem: `There is no network ${index + 1}: the file holds ${entries.length}.`,
      remedy: entries.length === 1 ? 'Use network 1.' : `Choose one from 1 to ${entries.length}.`,
    });
  }
  const first = tryRead(entries[0]);
  if (first.draft !== undefined) return { index: 0, draft: first.draft, notices };
  for (let next = 1; next < Math.min(entries.length, MOST_TRIED); next++) {
    const { draft } = tryRead(entries[next]);
    if (draft === undefined) continue;
    const where = first.fault.place === undefined ? '' : ` (line ${first.fault.place.line})`;
    const message = `Network ${next + 1} is the first that can be read. Network 1${where}: ${first.fault.problem}`;
    return {
      index: next,
      draft,
      notices: [...noticesFor(reading, next), { code: 'broken-network', message }],
    };
  }
  throw new InputError(first.fault);
}

export function singleNetwork(format: string, draft: Draft, notices: readonly Notice[] = []): Reading {
  return { format, notices, entries: [{ name: draft.name, read: () => draft }] };
}
