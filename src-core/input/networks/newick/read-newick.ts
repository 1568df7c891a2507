import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import { MAX_NETWORKS, tooManyNetworks } from '../../text/limits';
import { lineEnd } from '../../text/place';
import type { Reading } from '../draft/reading';
import { Entries } from './entries';
import { COMMENTED_OUT, NetworkFinder, type NetworkSpan } from './find-network';
import { nameOf, PARSIMONY_LOG, recogniseLog, roleOf, type Log, type LogRole } from './logs';
import { isBareTnt, readTnt } from './tnt';

const PARSIMONY: Notice = {
  code: 'parsimony-values',
  message:
    'A parsimony search uses neither lengths nor inheritance probabilities, so those in this file are not estimates.',
};

interface Item extends Pick<NetworkSpan, 'span' | 'isWhole'> {
  readonly role: LogRole;
}

/** Whether a line in which no network was found is what is left of one. Logs also hold commands with brackets. */
function isRemnant(line: string, log: Log | undefined): boolean {
  if (COMMENTED_OUT.test(line)) return false;
  const hasEnding = /[,)].*\)[^\s()]*;\s*$/.test(line.slice(-300));
  if (hasEnding && log === undefined) return true;
  const hasOpening = /\(\(\S*,/.test(line.slice(0, 1000));
  return (hasEnding || hasOpening) && line.split('(').length !== line.split(')').length;
}

/** The networks of a text, and a notice of the lines that hold none. */
function findItems(text: string, log: Log | undefined): { items: Item[]; notices: Notice[] } {
  const finder = new NetworkFinder(text);
  const items: Item[] = [];
  let textLines = 0;
  let firstText = '';
  let lineBefore = '';
  for (let at = 0, start; (start = finder.skipBlank(at)) < text.length;) {
    if (items.length > MAX_NETWORKS) throw tooManyNetworks();
    const found = finder.find(at, start, textLines > 0);
    if (found === undefined) {
      at = lineEnd(text, start);
      lineBefore = text.slice(start, at);
      if (isRemnant(lineBefore, log)) {
        const opening = lineBefore.endsWith(';') ? 0 : Math.max(0, lineBefore.indexOf('(('));
        items.push({ span: { text, start: start + opening, end: at }, isWhole: false, role: 'other' });
      } else if (/[\p{L}\p{N}]/u.test(lineBefore) && textLines++ === 0) firstText = lineBefore;
      continue;
    }
    const { span, isWhole, caption } = found;
    // What follows a captioned network on its line is a score or the end of some code, unless it is another one.
    const goesOn =
      caption === '' ||
      (log === undefined && /^[^\n(]*\([^\n)]*,/.test(text.slice(span.end, span.end + 1000)));
    at = goesOn ? span.end : lineEnd(text, span.end);
    if (log === undefined && caption === '') items.push({ span, isWhole, role: 'other' });
    else
      items.push({
        span: { ...span, name: nameOf(found, lineBefore) },
        isWhole,
        role: roleOf(found, lineBefore),
      });
    lineBefore = '';
  }
  const what = countOf(textLines, 'line holds no network and is', 'lines hold no network and are');
  const notice = { code: 'text-ignored', message: `${what} ignored, starting with ${quoted(firstText)}.` };
  return { items, notices: log === undefined && textLines > 0 ? [notice] : [] };
}

/**
 * The networks to offer. A log prints its result last, but it goes first here, and what led up to it is left out.
 */
function selectItems(items: Item[], log: Log | undefined, notices: Notice[]): Item[] {
  const withRole = (wanted: LogRole): Item[] => items.filter(({ role }) => role === wanted);
  const results = withRole('result');
  const steps = withRole('step');
  const hasNoSteps = results.length > 0 && steps.length > 0;
  const rest = items.filter(({ role }) => role === 'other' || (role === 'step' && !hasNoSteps));
  const seen = new Set<string>();
  const isNew = ({ span: { text, start, end } }: Item): boolean =>
    log === undefined || log.isSample || seen.size < seen.add(text.slice(start, end).trim()).size;
  const kept = [...results, ...rest].filter(isNew);
  // A copy is better than nothing.
  if (kept.length === 0) return items;
  const copies = items.length - kept.length - (hasNoSteps ? steps.length : 0);
  if (copies > 0) {
    const what = countOf(copies, 'repeat or copy for drawing is', 'repeats or copies for drawing are');
    notices.push({ code: 'repeats-left-out', message: `${what} left out.` });
  }
  if (hasNoSteps) {
    const what = countOf(
      steps.length,
      'network from the course of the search is',
      'networks from the course of the search are',
    );
    notices.push({ code: 'search-steps-left-out', message: `${what} left out.` });
  }
  return kept;
}

/** Networks in Newick form, alone or among the lines of a log. */
export function readNewick(text: string): Reading | undefined {
  if (isBareTnt(text)) return readTnt(text);
  const log = recogniseLog(text);
  const { items, notices } = findItems(text, log);
  if (items.length === 0) return undefined;
  if (log?.format === PARSIMONY_LOG) notices.push(PARSIMONY);
  if (
    log !== undefined &&
    !items.some(({ role }) => role === 'result') &&
    items.some(({ role }) => role === 'step')
  ) {
    const message =
      'The log ends before its result, so these are networks from the course of the search, and the first may be far from the best.';
    notices.push({ code: 'cut-short', message });
  }
  const entries = new Entries();
  for (const { span, isWhole } of selectItems(items, log, notices)) entries.add(span, isWhole);
  return entries.toReading(log?.format ?? 'Newick', notices);
}
