import type { Notice } from '../../base/notice';
import { countOf } from '../../base/words/words';
import type { Source } from '../../model/study';
import { decode } from '../text/decode';
import type { Entry, Reading } from './draft/reading';
import { recognise, type LazyReading } from './recognise';

/** Files often begin with the tree that a search started from, which is seldom what the user came for. */
function describeCount(entries: readonly Entry[]): Notice[] {
  if (entries.length === 1) return [];
  const first = entries.findIndex(({ hasTag }) => hasTag);
  const sentences = [
    `The file holds ${countOf(entries.length, 'network')}.`,
    first > 0 && `The first is a tree; the first with a hybrid is network ${first + 1}.`,
    /^(?:STATE_|gen\.|rep\.)0$/i.test(entries[0].name ?? '') &&
      'They are the samples of a chain, and the first is its starting point, not an estimate.',
  ];
  return [{ code: 'several-networks', message: sentences.filter(Boolean).join(' ') }];
}

function begin([file, ...companions]: Source): Reading | LazyReading {
  const decoded = decode(file.bytes);
  const finish = ({ format, entries, notices }: Reading): Reading => ({
    format,
    entries,
    notices: [...describeCount(entries), ...decoded.notices, ...notices],
  });
  const found = recognise(decoded.text, () => companions.map(({ bytes }) => decode(bytes).text));
  return typeof found === 'function' ? () => found().then(finish) : finish(found);
}

/** Recognises a text file by its content. Throws an `InputError` if it holds no network. */
export async function readTextSource(source: Source): Promise<Reading> {
  const found = begin(source);
  return typeof found === 'function' ? found() : found;
}

/** Reads as `readTextSource` does, without waiting. The text must be known to be neither XML nor JSON. */
export function readSource(source: Source): Reading {
  const found = begin(source);
  if (typeof found === 'function') throw new TypeError('This format is read by readTextSource.');
  return found;
}
