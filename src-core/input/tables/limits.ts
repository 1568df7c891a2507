import { InputError } from '../../base/input-error';
import { formatCount } from '../../base/words/numbers';
import { DEEPEST_HEADER } from './sheet';

const MAX_RECORDS = 5_000_000;
const MAX_SITES = 200_000;

export function checkRecordCount(count: number): void {
  if (count <= MAX_RECORDS) return;
  throw new InputError({
    code: 'too-many-records',
    problem: `The file holds more than the limit of ${formatCount(MAX_RECORDS)} records.`,
    remedy: 'Keep only the species and the region that you study.',
  });
}

/** Refuses a text that is far too long before any of it is parsed. A title and a header take some lines. */
export function checkLineCount(bytes: Uint8Array): void {
  for (let at = -1, lines = -DEEPEST_HEADER; (at = bytes.indexOf(10, at + 1)) >= 0;)
    checkRecordCount(++lines);
}

export function checkSiteCount(count: number): void {
  if (count <= MAX_SITES) return;
  throw new InputError({
    code: 'too-many-sites',
    problem: `There are more than the limit of ${formatCount(MAX_SITES)} sites.`,
    remedy: 'Use larger sites or grid cells, or keep only the region that you study.',
  });
}
