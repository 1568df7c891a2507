/**
 * The names, best first, of files beside this one that its format needs. Callers add those that exist to the
 * source; nothing is listed for any format but TreeMix.
 */
export function companionNames(fileName: string, bytes: Uint8Array): string[] {
  const stem = /^(.*)\.(?:edges|vertices|treeout)(?:\.gz)?$/i.exec(fileName)?.[1];
  if (stem === undefined || bytes.length === 0) return [];
  const names = ['edges', 'vertices'].flatMap((part) => [`${stem}.${part}.gz`, `${stem}.${part}`]);
  return names.filter((name) => name !== fileName);
}
