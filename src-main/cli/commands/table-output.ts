import { extname } from 'node:path';
import { usageError } from '../flags/check-flags';
import { inputPaths, type Flags } from '../flags/flags';
import type { Result } from '../output';
import { save } from '../save';

export function checkCsvName({ out }: Flags): void {
  if (out !== undefined && extname(out).toLowerCase() !== '.csv')
    throw usageError('This table is written as CSV.', 'Give --out a name that ends in .csv, or use --json.');
}

/** A result whose table goes to --out, or under --csv is all of standard output. */
export async function withCsv(
  result: Result,
  csv: () => string,
  path: string,
  flags: Flags,
): Promise<Result> {
  const { out } = flags;
  if (flags.csv) {
    const notices = [...result.notices, ...(result.assumptions ?? [])];
    return { notices, json: result.json, text: () => csv().trim().split('\r\n') };
  }
  if (out === undefined) return result;
  await save(out, csv(), [path, ...inputPaths(flags)]);
  return { ...result, json: () => ({ out, ...result.json() }), text: () => [`Wrote ${out}`] };
}
