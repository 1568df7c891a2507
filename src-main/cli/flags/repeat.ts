import { basename, resolve } from 'node:path';
import { inputPaths, PATH_FLAGS, spelling, type Flags } from './flags';

/** The repeating command works these out for itself, whatever was typed. */
const NOT_OF_STUDY = new Set<string>([
  ...['out', 'json', 'table', 'figure', 'layer', 'method', 'exact', 'timeLimit'],
  ...['branches', 'minorEdges', 'minProbability', 'layout', 'ring', 'figureSize', 'mapColour'],
]);

/** FILE and the flags that set the study. Files lose their folders, unless two would then have one name. */
export function studyArgs(path: string, flags: Flags): string[] {
  const all = new Set([path, ...inputPaths(flags)].map((one) => resolve(one)));
  const areDistinct = new Set([...all].map((one) => basename(one))).size === all.size;
  const nameOf = (file: string): string => (areDistinct ? basename(file) : file).replace(/^-/, './-');
  const args = Object.entries(flags).flatMap(([key, given]: [string, unknown]): string[] => {
    const name = spelling(key);
    if (NOT_OF_STUDY.has(key)) return [];
    if (given === true) return [name];
    if (PATH_FLAGS.some((one) => one === key)) return [name, ...[given].flat().map(String).map(nameOf)];
    return (Array.isArray(given) ? given : [given]).flatMap((value: unknown) => {
      const text = Array.isArray(value) ? value.join('=') : String(value);
      return text.startsWith('-') ? [`${name}=${text}`] : [name, text];
    });
  });
  return [nameOf(path), ...args];
}
