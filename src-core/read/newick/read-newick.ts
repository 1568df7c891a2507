import { countOf } from '../../format/words';
import type { Notice } from '../../notice/notice';
import { lineEnd } from '../place';
import type { Reading } from '../reading';
import { quoted, shortened } from '../wording';
import { Entries } from './entries';
import { skipBlank } from './lexing';
import type { Span } from './parse-newick';
import { scanNetwork } from './scan';

/** Programs whose logs hold networks among other text. */
const LOGS: [string, RegExp][] = [
  ['PhyloNetworks parsimony output', /softwired parsimony|hardwired parsimony/i],
  ['SNaQ output', /-P?loglik|List of estimated networks/i],
  [
    'PhyloNet output',
    /Inferred Network #|Total log probability|Total number of extra lineages|Rank = \d+; Size|Visualize in Dendroscope/i,
  ],
];

const PARSIMONY: Notice = {
  code: 'parsimony-values',
  message:
    'A parsimony search uses neither lengths nor inheritance probabilities, so those in this file are not estimates.',
};

/** A network after a caption, as in `net1 = ((A,B),C);`. A list such as `(g1, g2);` in a command is not one. */
const AFTER_CAPTION = /["'‘“:=\]\s]\((?=[^()]{0,500}[(:])/;

interface Found {
  readonly span: Span;
  readonly isWhole: boolean;
  /** The text before it on its line. */
  readonly caption: string;
}

/** The network that starts on the line at `start`, if one does. `from` is where the comments before it begin. */
function findNetwork(text: string, from: number, start: number, afterText: boolean): Found | undefined {
  if (text[start] === '(') {
    const { end, isWhole, hasSemicolon } = scanNetwork(text, start);
    const isRemark =
      afterText && !hasSemicolon && !/^\([^()]*(?:\(|:\s*[\d.])/.test(text.slice(start, start + 500));
    return isRemark ? undefined : { span: { text, start: from, end }, isWhole, caption: '' };
  }
  const line = text.slice(start, lineEnd(text, start));
  const open = (AFTER_CAPTION.exec(line.slice(0, 1000))?.index ?? -2) + 1;
  const caption = line.slice(0, Math.max(open, 0));
  if (open < 0 || /,\s*$/.test(caption) || !line.includes(',', open)) return undefined;
  const { end, isWhole, hasSemicolon } = scanNetwork(line, open);
  return isWhole && hasSemicolon
    ? { span: { text, start: start + open, end: start + end }, isWhole, caption }
    : undefined;
}

/** A name from what a log prints around a network. */
function nameOf({ span, caption }: Found, lineBefore: string): string | undefined {
  const rank = /^Rank = \d+/.exec(caption)?.[0];
  const score = /^[, ]*(?:with )?(-P?loglik|\w+ parsimony)[a-z =]*([\d.e+-]+)/i.exec(
    span.text.slice(span.end, span.end + 80),
  );
  if (rank !== undefined || score !== null)
    return rank ?? `${score?.[1]} ${Number(Number(score?.[2]).toPrecision(7))}`;
  const heading = /^Inferred Network #\d+/i.exec(lineBefore)?.[0];
  return heading ?? (shortened(caption.replace(/[\s"'‘“:=]+$/, '').replace(/^["'>]+/, '')) || undefined);
}

/** Networks in Newick form, alone or among the lines of a log. `onText` sees each line that holds none. */
export function readNewick(text: string, onText?: (line: string) => void): Reading | undefined {
  const ends = text.length <= 200_000 ? text : text.slice(0, 100_000) + text.slice(-100_000);
  const log = LOGS.find(([, mark]) => mark.test(ends))?.[0];
  // A posterior sample repeats a network as often as it is likely, so its repeats stay.
  const seen = log === undefined || ends.includes('Rank = ') ? undefined : new Set<string>();
  const entries = new Entries();
  let copies = 0;
  let textLines = 0;
  let firstText = '';
  let lineBefore = '';
  for (
    let at = 0, start = skipBlank(text, 0, text.length);
    start < text.length;
    start = skipBlank(text, at, text.length)
  ) {
    const found = findNetwork(text, at, start, textLines > 0);
    if (found === undefined) {
      at = lineEnd(text, start);
      lineBefore = text.slice(start, at);
      onText?.(lineBefore);
      const lostItsStart = log === undefined && /[,)].*\)[^\s()]*;\s*$/.test(lineBefore.slice(-300));
      if (lostItsStart) entries.add({ text, start, end: at }, false);
      else if (/[\p{L}\p{N}]/u.test(lineBefore) && textLines++ === 0) firstText = lineBefore;
      continue;
    }
    const { span, isWhole, caption } = found;
    at = caption === '' ? span.end : lineEnd(text, span.end);
    const isRepeat = seen !== undefined && seen.size === seen.add(text.slice(start, span.end)).size;
    if (isRepeat || /dendroscope/i.test(caption)) copies++;
    else if (log === undefined && caption === '') entries.add(span, isWhole);
    else
      entries.add(
        { ...span, name: nameOf(found, lineBefore) },
        isWhole,
        /^(?:Rank = |MaxNet is)/.test(caption),
      );
    lineBefore = '';
  }
  if (entries.size === 0) return undefined;

  const notices = log === LOGS[0][0] ? [PARSIMONY] : [];
  if (copies > 0) {
    const what = countOf(copies, 'repeat or copy for drawing is', 'repeats or copies for drawing are');
    notices.push({ code: 'repeats-left-out', message: `${what} left out.` });
  }
  if (log === undefined && textLines > 0) {
    const what = countOf(textLines, 'line holds no network and is', 'lines hold no network and are');
    notices.push({ code: 'text-ignored', message: `${what} ignored, starting with ${quoted(firstText)}.` });
  }
  return entries.toReading(log ?? 'Newick', notices);
}
