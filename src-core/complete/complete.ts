import { buildNetwork, type Edge } from '../network/build-network';
import type { Draft } from '../network/draft';
import type { Network } from '../network/network';
import { InputError } from '../notice/input-error';
import type { Notice } from '../notice/notice';
import type { Completion } from './completion';
import { applyEdits, type Edited } from './edits';
import { fillLengths, findGaps, zeroNegatives } from './fill-lengths';
import { fillProbabilities } from './fill-probabilities';
import { outlineOf, type Branch } from './outline';
import { reroot } from './reroot';
import { reviewRoot, reviewValues } from './review';
import { dropStem } from './stem';

/** Edges of the network, by the value concerned. */
export interface EdgeValues {
  readonly length: readonly number[];
  readonly probability: readonly number[];
}

export interface Completed {
  readonly network: Network;
  /** The draft's and those of completing it. */
  readonly notices: readonly Notice[];
  /** By edge: the number to put in an `EdgeEdit`. The few edges that rooting makes lie beyond the draft's. */
  readonly draftEdge: Int32Array;
  readonly assumed: EdgeValues;
  readonly edited: EdgeValues;
  /** What the user changed, a sentence each. */
  readonly changes: readonly string[];
  /** Edges whose length waits for `missingLengths`. They hold a stand-in: draw the network, but do not solve it. */
  readonly pending: readonly number[];
  /** Whether `missingLengths` is needed or in use, and so worth offering. */
  readonly offersLengthRule: boolean;
}

/** Turns branches into the edges that they became. The table is built only if some notice needs it. */
function edgeFinder(network: Network, branches: readonly Branch[]): (some: readonly Branch[]) => number[] {
  const edgesOf = new Map<Branch, number[]>();
  const enter = (branch: Branch, edge: number): void => {
    edgesOf.set(branch, [...(edgesOf.get(branch) ?? []), edge]);
    branch.madeFrom?.forEach((part) => enter(part, edge));
  };
  return (some) => {
    if (some.length > 0 && edgesOf.size === 0)
      network.origin.forEach((place, edge) => enter(branches[place], edge));
    return [...new Set(some.flatMap((branch) => edgesOf.get(branch) ?? []))];
  };
}

/** Applies the user's choices and the reading rules. Throws an `InputError` for an impossible edit or root. */
export function complete(draft: Draft, completion: Completion = {}): Completed {
  const { missingLengths, outgroup = [], edits = [] } = completion;
  const outline = outlineOf(draft);
  const edited: Edited = { length: [], probability: [], changes: [] };
  dropStem(outline);
  const gaps = findGaps(outline);
  applyEdits(outline, edits, edited);
  const negatives = zeroNegatives(outline);
  reviewValues(outline);
  if (outgroup.length === 0) reviewRoot(outline);
  else {
    const message = reroot(outline, outgroup, draft.edges.length);
    outline.findings = [
      ...outline.findings.filter(({ code }) => code !== 'unrooted'),
      { code: 'outgroup', message },
    ];
    edited.changes.push(message);
    applyEdits(
      outline,
      edits.filter(({ edge }) => edge >= draft.edges.length),
      edited,
    );
  }
  const { assumed, pending } = fillLengths(outline, gaps, missingLengths);
  const shared = fillProbabilities(outline);

  const { branches } = outline;
  const network = buildNetwork(outline.labels, branches as Edge[]);
  const edgesOf = edgeFinder(network, branches);
  const isRuleUsed = outline.findings.some(({ code }) => code === 'filled-lengths');
  if (isRuleUsed) edited.changes.push(`Missing lengths were filled by the rule "${missingLengths}".`);
  return {
    network,
    notices: outline.findings.map(({ code, message, branches }) =>
      branches === undefined ? { code, message } : { code, message, edges: edgesOf(branches) },
    ),
    draftEdge: network.origin.map((place) => branches[place].id),
    assumed: { length: edgesOf([...negatives, ...assumed]), probability: edgesOf(shared) },
    edited: { length: edgesOf(edited.length), probability: edgesOf(edited.probability) },
    changes: edited.changes,
    pending: edgesOf(pending),
    offersLengthRule: isRuleUsed || pending.length > 0,
  };
}

/** The network, unless some of its lengths still wait for a choice. */
export function requireSolvable({ network, notices }: Completed): Network {
  const waiting = notices.find(({ code }) => code === 'missing-lengths');
  if (waiting === undefined) return network;
  throw new InputError({
    code: waiting.code,
    problem: waiting.message,
    remedy: 'Choose how missing lengths are filled: zero, one, or extend (tips reach the deepest node).',
  });
}
