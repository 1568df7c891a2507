import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import type { Draft } from './draft/draft';
import { singleNetwork, type Reading } from './draft/reading';
import { parseNewick } from './newick/parse-newick';
import { scanNetwork } from './newick/scan';

const WITH_PHI = /^Species tree network:\s*(?=\()/im;
const WITH_LENGTHS = /^Species tree[^\n]{0,200}branch lengths[^\n]{0,200}\s*(?=\()/im;
const WITH_AGES = /^Species tree[^\n]{0,200}taus and thetas:\s*(?=\()/im;
const CONTROL = /^[ \t]*species&tree\s*=[^(]*/im;

/**
 * Whether a text is a log or control file of BPP. A log may list its loci for megabytes before it shows a network.
 */
export function isBpp(head: string, text: string): boolean {
  return (
    /^Using BPP version|^[ \t]*species&tree\s*=/im.test(head) ||
    /^(?:Initial species tree:|Species tree network)/im.test(text)
  );
}

/** The network that follows a heading. */
function parseAfter(text: string, heading: RegExp): Draft | undefined {
  const match = heading.exec(text);
  if (match === null) return undefined;
  const start = match.index + match[0].length;
  try {
    return parseNewick({ text, start, end: scanNetwork(text, start).end, repeatsAreHybrids: true });
  } catch (error) {
    if (!(error instanceof InputError) || error.fault.code !== 'cycle') throw error;
    throw new InputError({
      code: 'bidirectional-introgression',
      problem:
        'This BPP model has bidirectional introgression: two nodes are each a parent of the other, which a rooted network cannot hold.',
      remedy:
        'Fit the two directions as separate introgression events, or the main one alone, and bring that output.',
      place: error.fault.place,
    });
  }
}

function readControl(draft: Draft): Reading {
  const message =
    'This is a BPP control file. Its numbers are starting values or those of a simulation, not estimates. The output of the run has the estimates.';
  // Without thetas beside them, nothing shows whether its numbers are ages or lengths.
  const hasAges = draft.notices.some(({ code }) => code === 'node-ages');
  const edges = hasAges ? draft.edges : { ...draft.edges, length: draft.edges.length.map(() => undefined) };
  return singleNetwork('BPP control file', { ...draft, edges }, [{ code: 'starting-values', message }]);
}

/** BPP prints phi in one string and the branch lengths in another, with the nodes in the same order. */
export function readBpp(text: string): Reading {
  const withPhi = parseAfter(text, WITH_PHI);
  const withLengths = parseAfter(text, WITH_LENGTHS);
  const withAges = withPhi && withLengths ? undefined : parseAfter(text, WITH_AGES);
  const result = withAges ?? withLengths ?? withPhi;
  if (result === undefined) {
    const control = parseAfter(text, CONTROL);
    if (control !== undefined) return readControl(control);
    throw new InputError({
      code: 'bpp-without-result',
      problem:
        'This is a BPP log with no fitted network in it: the initial species tree holds only starting values.',
      remedy: 'Bring the output of a finished run of BPP 4.8 or later, or for a tree its FigTree.tre.',
    });
  }
  if (withPhi === undefined || withLengths === undefined) return singleNetwork('BPP output', result);
  const shapeOf = ({ labels, edges }: Draft): string => JSON.stringify([labels, edges.parent, edges.child]);
  if (shapeOf(withPhi) !== shapeOf(withLengths)) {
    const problem = 'The two networks that BPP printed, one with phi and one with lengths, differ in shape.';
    throw new InputError({
      code: 'bpp-mismatch',
      problem,
      remedy: 'Bring the output of one run, as BPP wrote it.',
    });
  }
  const edges = { ...withLengths.edges, probability: withPhi.edges.probability };
  const message =
    "The network joins two of BPP's result strings: the inheritance probabilities (phi) of one and the branch lengths of the other.";
  const isNew = ({ code }: Notice): boolean => !withLengths.notices.some((other) => other.code === code);
  const notices = [...withLengths.notices, ...withPhi.notices.filter(isNew)];
  return singleNetwork('BPP output', { ...withLengths, edges, notices }, [{ code: 'bpp-joined', message }]);
}
