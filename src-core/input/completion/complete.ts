import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listed } from '../../base/words/quoting';
import type { Completion, EdgeEdit } from '../../model/completion';
import { gather } from '../../model/network/build-graph';
import { buildFromColumns, type EdgeColumns } from '../../model/network/build-network';
import type { Network } from '../../model/network/network';
import type { Draft } from '../networks/draft/draft';
import { applyEdits, type Edited } from './edits';
import { fillLengths, findGaps, zeroNegatives } from './fill-lengths';
import { fillProbabilities } from './fill-probabilities';
import { note, outlineOf, type Outline } from './outline';
import { renameTips, tipLabels } from './rename';
import { reroot } from './reroot';
import { reviewRoot, reviewValues } from './review';
import { rootSplits, type RootedSplitNetwork } from './root-splits';
import { restricts, restrictScope } from './scope';
import { dropStem } from './stem';

/** The edges whose length, and those whose probability, is concerned. */
interface EdgeValues {
  readonly length: readonly number[];
  readonly probability: readonly number[];
}

export interface Completed {
  readonly network: Network;
  /** Every tip under its name, in the scope or not. The names of other files are matched to these. */
  readonly tips: readonly string[];
  /** The draft's notices, and those of completing it. */
  readonly notices: readonly Notice[];
  /** For each edge, the number to put in an `EdgeEdit`. The few edges that rooting makes lie beyond the draft's. */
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

/** Turns ids into the edges that their branches became. The table is built only if something needs it. */
function edgeFinder({ became }: Outline, draftEdge: Int32Array): (ids: readonly number[]) => number[] {
  const edgeOf = new Map<number, number>();
  const find = (id: number): number | number[] => became.get(id)?.flatMap(find) ?? edgeOf.get(id) ?? [];
  return (ids) => {
    if (ids.length > 0 && edgeOf.size === 0) draftEdge.forEach((id, edge) => edgeOf.set(id, edge));
    return [...new Set(ids.flatMap(find))];
  };
}

function root(
  outline: Outline,
  { outgroup = [], edits = [] }: Completion,
  firstNewId: number,
  edited: Edited,
): void {
  if (outgroup.length === 0) return reviewRoot(outline);
  const message = reroot(outline, outgroup, firstNewId);
  outline.notices = outline.notices.filter(({ code }) => code !== 'unrooted');
  note(outline, 'outgroup', message);
  edited.changes.push(message);
  applyEdits(
    outline,
    edits.filter(({ edge }) => edge >= firstNewId),
    edited,
  );
}

/** An edit may be of a branch that another root made, or a mistyped number. */
function reviewEdits(outline: Outline, edits: readonly EdgeEdit[], edited: Edited): void {
  const applied = new Set([...edited.length, ...edited.probability]);
  const unused = new Set(edits.filter(({ edge }) => !applied.has(edge)).map(({ edge }) => edge + 1));
  if (unused.size === 0) return;
  const message = `With this root the network has no edge ${listed([...unused])}, so what was set there is not used.`;
  note(outline, 'unused-edits', message);
}

/** A split network has no missing or edited values. */
function completeSplits(draft: Draft, rooted: RootedSplitNetwork, renamings: readonly string[]): Completed {
  const none = { length: [], probability: [] };
  return {
    ...rooted,
    changes: [...renamings, ...rooted.changes],
    tips: tipLabels(draft),
    draftEdge: rooted.network.origin,
    assumed: none,
    edited: none,
    pending: [],
    offersLengthRule: false,
  };
}

/** Applies the user's choices and the reading rules. Throws an `InputError` for an impossible edit or root. */
export function complete(written: Draft, choices: Completion = {}): Completed {
  const { draft, completion, changes } = renameTips(written, choices);
  if (draft.splitSystem)
    return completeSplits(draft, rootSplits(draft, draft.splitSystem, completion), changes);
  const { missingLengths, edits = [] } = completion;
  const outline = outlineOf(draft);
  const edited: Edited = { length: [], probability: [], changes };
  dropStem(outline);
  const gaps = findGaps(outline);
  applyEdits(outline, edits, edited);
  const negatives = zeroNegatives(outline);
  reviewValues(outline);
  root(outline, completion, draft.edges.child.length, edited);
  reviewEdits(outline, edits, edited);
  edited.changes.push(...restrictScope(outline, completion.scope));
  const { assumed, pending } = fillLengths(outline, gaps, missingLengths);
  const shared = fillProbabilities(outline);

  const network = buildFromColumns(outline.labels, outline as EdgeColumns);
  const draftEdge = gather(outline.id, network.origin);
  const edgesOf = edgeFinder(outline, draftEdge);
  const isRuleUsed = outline.notices.some(({ code }) => code === 'filled-lengths');
  if (isRuleUsed) edited.changes.push(`Missing lengths were filled by the rule "${missingLengths}".`);
  return {
    network,
    tips: restricts(completion.scope) ? tipLabels(draft) : network.species,
    notices: outline.notices.map(({ edges, ...notice }) =>
      edges === undefined ? notice : { ...notice, edges: edgesOf(edges) },
    ),
    draftEdge,
    assumed: { length: edgesOf([...negatives, ...assumed]), probability: edgesOf(shared) },
    edited: { length: edgesOf(edited.length), probability: edgesOf(edited.probability) },
    changes: edited.changes,
    pending: edgesOf(pending),
    offersLengthRule: isRuleUsed || pending.length > 0,
  };
}

/** The network, unless some of its lengths still wait for a choice. */
export function requireSolvable(
  { network, notices }: Completed,
  remedy = 'Choose how missing lengths are filled: zero, one, or extend (tips reach the deepest node).',
): Network {
  const waiting = notices.find(({ code }) => code === 'missing-lengths');
  if (waiting === undefined) return network;
  throw new InputError({ code: waiting.code, problem: waiting.message, remedy });
}
