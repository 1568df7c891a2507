import { countOf } from '../format/words';
import { InputError } from '../notice/input-error';
import type { Source } from '../study/study';
import { checkFileSize } from './limits';
import { readNewick } from './newick/read-newick';
import type { Reading } from './reading';

/** Recognises a file by its content. Throws an `InputError` if it holds no network. */
export function readSource([file]: Source): Reading {
  checkFileSize(file.bytes.length);
  const reading = readNewick(new TextDecoder().decode(file.bytes).replace(/\r\n?/g, '\n'));
  if (reading === undefined) {
    throw new InputError({
      code: 'unknown-format',
      problem: 'No network was found.',
      remedy: 'Bring a Newick file.',
    });
  }
  if (reading.entries.length === 1) return reading;
  const message = `The file holds ${countOf(reading.entries.length, 'network')}.`;
  return { ...reading, notices: [{ code: 'several-networks', message }, ...reading.notices] };
}
