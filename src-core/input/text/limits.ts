import { InputError } from '../../base/input-error';

export const MAX_FILE_BYTES = 200 * 1024 * 1024;
export const MAX_NODES = 1_000_000;
export const MAX_EDGES = 2_000_000;
export const MAX_NETWORKS = 1_000_000;

/** Callers that know a file's size should ask before they load it. */
export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError({
    code: 'file-too-large',
    problem: 'The file is larger than the limit of 200 MB (which also holds after unpacking).',
    remedy: 'Thin the sample, or export only the network that you need.',
  });
}

export function tooManyNodes(): InputError {
  return new InputError({
    code: 'network-too-large',
    problem: 'The network is larger than the limit of 1,000,000 nodes and 2,000,000 branches.',
    remedy: 'Prune it to the species that you are choosing among.',
  });
}

export function tooManyNetworks(): InputError {
  return new InputError({
    code: 'too-many-networks',
    problem: 'The file holds more than the limit of 1,000,000 networks.',
    remedy: 'Thin the sample, or export only the network that you need.',
  });
}

const MAX_SPLIT_TAXA = 2000;
const MAX_SPLITS = 10_000;

export function checkSplitCounts(taxa: number, splits: number): void {
  if (taxa <= MAX_SPLIT_TAXA && splits <= MAX_SPLITS) return;
  throw new InputError({
    code: 'split-network-too-large',
    problem: 'The split network is larger than the limit of 2,000 taxa and 10,000 splits.',
    remedy: 'In SplitsTree, filter the taxa or the splits of least weight, and save it again.',
  });
}

/** A packed table is read as it is unpacked, so it may pass the limit on files: GBIF takes 600 bytes a record. */
const MAX_UNPACKED_BYTES = 4e9;

export function checkUnpackedSize(bytes: number): void {
  if (bytes <= MAX_UNPACKED_BYTES) return;
  throw new InputError({
    code: 'file-too-large',
    problem: 'Unpacked, the table is larger than the limit of 4 GB.',
    remedy: 'Keep only the species and the region that you study. From GBIF, take the simple download.',
  });
}
