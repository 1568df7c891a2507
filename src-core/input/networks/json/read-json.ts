import { foreignFile } from '../../text/foreign';
import type { Reading } from '../draft/reading';
import { readJplace } from './jplace';
import { findNextstrainTrees, NEXTSTRAIN_FIELDS, readNextstrain } from './nextstrain';
import { parseJson } from './parse-json';

/** JSON puts its fields in any order, so only the whole file shows what it is. */
export function readJson(text: string): Reading {
  // Other JSON is named for what it is, however large or broken.
  if (!/"(?:tree|strain)"\s*:/.test(text)) throw foreignFile('json');
  const traits = new Set<string>();
  const root = parseJson(text, new Set(['tree', ...NEXTSTRAIN_FIELDS]), (key, within) => {
    if (within === 'node_attrs' || within === 'attr') traits.add(key);
  });
  const tree = root.fields?.tree;
  if (tree?.isString) return readJplace(text, tree);
  const trees = findNextstrainTrees(root);
  if (trees.length === 0) throw foreignFile('json');
  return readNextstrain(text, trees, [...traits]);
}
