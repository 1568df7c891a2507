import { countOf } from '../../base/words/words';
import { errorAt, lineEnd } from '../text/place';
import type { Reading } from './draft/reading';
import { Entries } from './newick/entries';
import { scanNetwork } from './newick/scan';

const BANNER =
  /^(?:(?:CODONML|AAML|BASEML) \(in paml|Supplemental results for (?:CODEML|BASEML)|TREE # +\d+: +\()/m;

/** Whether a text is output of PAML, which may begin with the whole alignment. */
export function isPaml(head: string, text: string): boolean {
  return BANNER.test(
    /^(?:\d+[ \t]+\d+[ \t]*[A-Z ]*\n|seed used|Data set|Before deleting)/.test(head) ? text : head,
  );
}

interface Printed {
  readonly start: number;
  readonly name: string | undefined;
  readonly isNamed: boolean;
}

/** PAML prints each fitted tree several times in a row: with numbers or names, with lengths or without. */
function findTrees(text: string): { fitted: Printed[]; others: number } {
  const fitted: Printed[] = [];
  let others = 0;
  let model = '';
  let tree = '';
  let heading = '';
  let isSameTree = false;
  for (let start = 0; start < text.length; start = lineEnd(text, start) + 1) {
    const line = text.slice(start, lineEnd(text, start)).trim();
    if (line === '') continue;
    if (!/^\((?:\(|[^\s(),]+(?:[,:]| #))/.test(line) || !line.includes(',') || /^\(Note/.test(line)) {
      heading = line;
      isSameTree = false;
      model = /^(?:NSsites )?(Model \d+: *[\w&>-]+)/.exec(line)?.[1] ?? model;
      tree = /^TREE # +(\d+)/.exec(line)?.[1] ?? tree;
    } else if (!line.includes(':') || /labels/.test(heading)) others++;
    else {
      const name = [model, tree && `tree ${tree}`, /^(d[SN]) tree/.exec(heading)?.[1]]
        .filter(Boolean)
        .join(', ');
      const printed = { start, name: name || undefined, isNamed: /[(,] *[^\s(),:]*[^\s\d(),:]/.test(line) };
      if (isSameTree) others++;
      if (!isSameTree) fitted.push(printed);
      else if (!fitted[fitted.length - 1].isNamed) fitted[fitted.length - 1] = printed;
      isSameTree = true;
    }
  }
  return { fitted, others };
}

/** The main output of codeml (`mlc`) or baseml (`mlb`), or their `rst`. */
export function readPaml(text: string): Reading {
  const { fitted, others } = findTrees(text);
  const entries = new Entries();
  for (const { start, name } of fitted) {
    const { isWhole, ...extent } = scanNetwork(text, text.indexOf('(', start), lineEnd(text, start));
    entries.add({ text, start, name, ...extent }, isWhole);
  }
  if (entries.size === 0) {
    const remedy = 'Bring the output of a finished run on a tree; a pairwise comparison fits none.';
    const problem = 'This output of PAML holds no tree with branch lengths.';
    throw errorAt(text, Math.max(0, text.search(BANNER)), 'paml-without-result', problem, remedy);
  }
  const what = countOf(others, 'copy without names or lengths is', 'copies without names or lengths are');
  const notices = others === 0 ? [] : [{ code: 'repeats-left-out', message: `${what} left out.` }];
  return entries.toReading('PAML output', notices);
}
