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

/** The reading of a text file or, for a format whose reader must first be loaded, the way to it. */
export function beginReading([file, ...companions]: Source): Reading | LazyReading {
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
  const found = beginReading(source);
  return typeof found === 'function' ? found() : found;
}
