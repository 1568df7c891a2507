import { quoted } from '../../../base/words/quoting';
import { foreignFile } from '../../text/foreign';
import { MAX_NODES, tooManyNodes } from '../../text/limits';
import { errorAt, placeAt } from '../../text/place';
import type { Draft } from '../draft/draft';
import { EdgeList } from '../draft/edge-list';
import { finishDraft, type Sketch } from '../draft/finish-draft';
import type { Reading } from '../draft/reading';
import { reviewDeclaredTaxa } from './declared-taxa';
import { Entries } from './entries';

const TREAD = /(?:^|;)[ \t]*tread\b\s*(?:'[^']*')?/gim;
const XREAD = /(?:^|;)[ \t]*xread\b\s*(?:'[^']*'\s*)?\d+\s+(\d+)([^;]*)/im;

export const isTnt = (head: string): boolean => /(?:^|;)[ \t]*(?:tread\s*['(]|xread\s*['\d])/im.test(head);

/** TNT's trees cut out of their file: spaces part the members of a group, and there is no comma or colon. */
export const isBareTnt = (text: string): boolean =>
  /^\s*\([^;'"[]*(?:[^\s(;] +\(|\)\(|\) ?[^\s();]+ \))/.test(text.slice(0, 1000)) && !/[,:]/.test(text);

/** The taxa of the file's matrix in order, if each row begins with its name. */
function matrixNames(text: string): string[] {
  const [, count, rows = ''] = XREAD.exec(text) ?? [];
  const names = new Set(Array.from(rows.matchAll(/^[ \t]*([^\s&@]\S*)/gm), ([, name]) => name));
  return names.size === Number(count) ? [...names] : [];
}

function parseTree(text: string, start: number, end: number, names: readonly string[]): Draft {
  const sketch: Sketch = {
    name: undefined,
    labels: [],
    edges: new EdgeList(),
    notices: [],
    locate: (at) => placeAt(text, at),
  };
  const { labels, edges, notices } = sketch;
  const open: number[] = [];
  let tag: string | undefined;
  let numbered: string | undefined;
  for (const { 0: token, index } of text.slice(start, end).matchAll(/[()]|=[^\s(),]*|[^\s(),=]+/g)) {
    const at = start + index;
    if (token.startsWith('=')) tag ??= token;
    else if (open.length === 0 && (labels.length > 0 || token !== '(')) {
      const remedy = 'Check the brackets, and part two trees with "*".';
      throw errorAt(text, at, 'unbalanced', `${quoted(token)} stands outside the tree.`, remedy);
    } else if (token === ')') open.pop();
    else if (token.includes(':')) {
      const problem = `${quoted(token)} has a colon, but TNT's trees have no lengths.`;
      throw errorAt(text, at, 'syntax', problem, 'Bring a tree with lengths as Newick or NEXUS.');
    } else {
      const isNumber = /^\d+$/.test(token);
      const name = isNumber ? names[Number(token)] : token;
      if (name === undefined) numbered ??= token;
      const node = labels.push(token === '(' ? undefined : (name ?? token)) - 1;
      if (node >= MAX_NODES) throw tooManyNodes();
      if (open.length > 0) edges.add(open[open.length - 1], node, at);
      if (token === '(') open.push(node);
    }
  }
  if (open.length > 0) {
    const remedy = 'Add the missing ")", or check that the file was not cut short.';
    throw errorAt(text, end, 'unbalanced', `The tree ends with ${open.length} "(" still open.`, remedy);
  }
  edges.trim();
  if (tag !== undefined)
    notices.push({ code: 'branch-marks', message: `TNT's tags, such as ${quoted(tag)}, are not used.` });
  if (numbered !== undefined) {
    const message = `The file has no name for tips such as ${quoted(numbered)}, which keep their numbers. In TNT, give "taxname =;" before you save the trees.`;
    notices.push({ code: 'untranslated-tip', message });
  }
  reviewDeclaredTaxa(sketch, names);
  return finishDraft(sketch, true);
}

/** The trees of TNT's `tread` commands, which `*` parts. Taxa are named, or numbered from 0. */
export function readTnt(text: string): Reading {
  const names = matrixNames(text);
  const entries = new Entries();
  const commands = Array.from(text.matchAll(TREAD), (match) => match.index + match[0].length);
  const isBare = /^\s*\(/.test(text);
  let at = 0;
  for (const first of isBare ? [0] : commands) {
    const ending = /[*;]|\bproc(?:edure)?\s*[-/]|$/g;
    for (let goesOn = first >= at; goesOn;) {
      const start = (ending.lastIndex = Math.max(at, first));
      const { 0: mark, index: end } = ending.exec(text) as RegExpExecArray;
      const tree = text.slice(start, end);
      const isWhole = tree.replace(/[^(]+/g, '').length === tree.replace(/[^)]+/g, '').length;
      if (/\S/.test(tree))
        entries.addEntry({ name: undefined, read: () => parseTree(text, start, end, names) }, isWhole);
      at = end + mark.length;
      goesOn = mark === '*' || (isBare && mark === ';');
    }
  }
  if (entries.size > 0) return entries.toReading('TNT');
  if (XREAD.test(text)) throw foreignFile('alignment');
  throw errorAt(text, at, 'no-network', 'This TNT file holds no tree.', 'Save the trees with "tsave *".');
}
