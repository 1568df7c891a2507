import { beginReading } from '../../src-core/input/networks/read-source';

/** Reads as `readTextSource` does, without waiting. The text must be known to be neither XML nor JSON. */
export function readSource(source) {
  const found = beginReading(source);
  if (typeof found === 'function') throw new TypeError('This format is read by readTextSource.');
  return found;
}
