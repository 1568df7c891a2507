import { shortened } from '../../../base/words/quoting';
import type { NetworkSpan } from './find-network';

export const PARSIMONY_LOG = 'PhyloNetworks parsimony output';

/** Programs whose logs hold networks among other text. */
const LOGS: [string, RegExp][] = [
  [PARSIMONY_LOG, /softwired parsimony|hardwired parsimony/i],
  ['SNaQ output', /-P?loglik|List of estimated networks/i],
  [
    'PhyloNet output',
    /Inferred Network #|Results after run|Total log probability|Total number of extra lineages|Rank = \d+; Size|Visualize in Dendroscope|Iteration;\s+Posterior/i,
  ],
];

export interface Log {
  readonly format: string;
  /** Whether the log is a posterior sample, which repeats a network as often as it is likely: its repeats stay. */
  readonly isSample: boolean;
}

export function recogniseLog(text: string): Log | undefined {
  const ends = text.length <= 200_000 ? text : text.slice(0, 100_000) + text.slice(-100_000);
  const format = LOGS.find(([, mark]) => mark.test(ends))?.[0];
  return format === undefined
    ? undefined
    : { format, isSample: /Rank = \d|Iteration;\s+Posterior/i.test(ends) };
}

/** `result` is what the run ended with; `step` is where a search began or paused; a `copy` has lost its numbers. */
export type LogRole = 'result' | 'step' | 'copy' | 'other';

export function roleOf({ caption }: NetworkSpan, lineBefore: string): LogRole {
  if (/dendroscope/i.test(caption)) return 'copy';
  if (/^(?:Rank = |MaxNet is)/i.test(caption) || /^(?:Inferred Network #|Overall MAP)/i.test(lineBefore))
    return 'result';
  return /starting (?:tree|topology)|^-?\d[\d.E-]*:\s*$/i.test(caption) ? 'step' : 'other';
}

/** A name from what is printed around a network. */
export function nameOf({ span, caption }: NetworkSpan, lineBefore: string): string | undefined {
  const heading = /^Rank = \d+/i.exec(caption) ?? /^(?:Inferred Network #\d+|Overall MAP)/i.exec(lineBefore);
  if (heading !== null) return heading[0];
  const after = span.text.slice(span.end, span.end + 80);
  const score = /^[, ]*(?:with )?(-P?loglik|\w+ parsimony)[a-z =]*([\d.e+-]+)/i.exec(after);
  if (score !== null) return `${score[1]} ${Number(Number(score[2]).toPrecision(7))}`;
  return shortened(caption.replace(/[\s"'‘“:=,]+$/, '').replace(/^["'>]+/, '')) || undefined;
}
