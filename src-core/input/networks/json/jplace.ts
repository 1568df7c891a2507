import { foreignFile } from '../../text/foreign';
import { errorAt, placeAt } from '../../text/place';
import type { Reading } from '../draft/reading';
import { readNewick } from '../newick/read-newick';
import type { Json } from './parse-json';

/** The reference tree of a jplace file, which is Newick in a string. */
export function readJplace(text: string, tree: Json): Reading {
  if (!/"placements"\s*:/.test(text)) throw foreignFile('json');
  // Blanks stand in for what comes before the tree, so that an error names the line and column of the file.
  const { line, column } = placeAt(text, tree.at);
  const reading = readNewick('\n'.repeat(line - 1) + ' '.repeat(column) + tree.text);
  if (reading === undefined) {
    const remedy = 'Bring the file as the placement program wrote it.';
    throw errorAt(text, tree.at, 'no-network', 'The "tree" of this jplace file is not Newick.', remedy);
  }
  const message =
    'Only the reference tree is read, so the placed sequences cannot be chosen. To include them, graft them on first, with gappa or guppy.';
  return {
    ...reading,
    format: 'jplace',
    notices: [{ code: 'placements-ignored', message }, ...reading.notices],
  };
}
