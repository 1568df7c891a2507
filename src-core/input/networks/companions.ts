import { isGzip } from '../text/unpack';
import { isTreeMixEdges, isTreeMixVertices } from './graphs/treemix';

/**
 * The names of the files beside this one that its format may need: only TreeMix spreads a network over
 * several. Callers add those that exist to the source.
 */
export function companionNames(fileName: string, bytes: Uint8Array): string[] {
  const match = /^(.*)(?:edges|vertices|treeout)(.*?)(?:\.gz)?$/i.exec(fileName);
  if (match === null) return [];
  const [, before, after] = match;
  // A mark or UTF-16 leaves bytes that are no ASCII characters.
  const head = String.fromCharCode(
    ...bytes.subarray(0, 400).filter((byte) => byte > 0 && byte < 128),
  ).trimStart();
  if (!isGzip(bytes) && !head.startsWith('(') && !isTreeMixEdges(head) && !isTreeMixVertices(head)) return [];
  const names = ['edges', 'vertices'].flatMap((part) => [
    `${before}${part}${after}.gz`,
    before + part + after,
  ]);
  return names.filter((name) => name !== fileName);
}
