import { InputError } from '../../src-core/base/input-error';
import type { Notice } from '../../src-core/base/notice';
import { complete, type Completed } from '../../src-core/input/completion/complete';
import { splitNames } from '../../src-core/input/names/name-lists';
import type { Draft } from '../../src-core/input/networks/draft/draft';
import { chooseEntry, tryRead, type Reading } from '../../src-core/input/networks/draft/reading';
import { openSource } from '../../src-core/input/networks/open-source';
import type { Completion, EdgeEdit } from '../../src-core/model/completion';
import { readSource, type FileContents } from '../files/read-source';
import type { Flags } from './flags';

export interface OpenFile extends FileContents {
  readonly reading: Reading;
}

export interface OpenNetwork extends OpenFile {
  /** From 0. */
  readonly index: number;
  readonly completion: Completion;
  readonly completed: Completed;
  /** Of the file and of this network. */
  readonly notices: readonly Notice[];
}

export async function openFile(path: string): Promise<OpenFile> {
  const loaded = await readSource(path);
  return { ...loaded, reading: await openSource(loaded.source) };
}

/** The names in the values of a list flag. A whole value that is a known name is not split at its commas. */
export function namesIn(values: readonly string[], known: readonly string[]): string[] {
  return values.flatMap((value) => splitNames(value, known));
}

/** The network, from 0, that the flags or else the project ask for. */
function askedIndex({ work }: OpenFile, { network }: Flags): number | undefined {
  return network === undefined ? work?.study.networkIndex : network - 1;
}

/** The project's choices with the flags laid over them. Edits number the edges of one network only. */
export function completionOf(file: OpenFile, flags: Flags, draft: Draft, index: number): Completion {
  const study = file.work?.study;
  const edits: EdgeEdit[] = index === study?.networkIndex ? [...(study.completion.edits ?? [])] : [];
  if (index === (askedIndex(file, flags) ?? index)) {
    for (const [edge, length] of flags.setLength ?? []) edits.push({ edge: edge - 1, length });
    for (const [edge, probability] of flags.setProbability ?? []) edits.push({ edge: edge - 1, probability });
  }
  const labels = (): string[] => draft.labels.filter((label) => label !== undefined);
  return {
    missingLengths: flags.missingLengths ?? study?.completion.missingLengths,
    outgroup: flags.outgroup === undefined ? study?.completion.outgroup : namesIn(flags.outgroup, labels()),
    edits,
  };
}

/** The species of any network of the file: a table may have rows for some that the chosen one lacks. */
export function speciesOfAll({ reading }: OpenFile): string[] {
  const names = new Set<string>();
  for (const entry of reading.entries) {
    const { draft } = tryRead(entry);
    for (const name of draft === undefined ? [] : complete(draft).network.species) names.add(name);
  }
  return [...names];
}

/** An edit that another root made is only noted, but a number beyond any root's is a mistake. */
function checkEdgeNumbers(flags: Flags, { edges }: Draft): void {
  const given = [...(flags.setLength ?? []), ...(flags.setProbability ?? [])];
  const [edge] = given.find(([number]) => number > 3 * edges.child.length + 1) ?? [];
  if (edge === undefined) return;
  const remedy = '"netpd inspect FILE --edges" lists the edges with their numbers.';
  throw new InputError({ code: 'no-such-edge', problem: `The network has no edge ${edge}.`, remedy });
}

export function chooseNetwork(file: OpenFile, flags: Flags): OpenNetwork {
  const { index, draft, notices } = chooseEntry(file.reading, askedIndex(file, flags));
  checkEdgeNumbers(flags, draft);
  const completion = completionOf(file, flags, draft, index);
  const completed = complete(draft, completion);
  const count = file.reading.entries.length;
  const choice = `${index === 0 ? 'Network 1 is used; ' : ''}--network takes 1 to ${count}.`;
  const withChoice = (notice: Notice): Notice =>
    notice.code === 'several-networks' ? { ...notice, message: `${notice.message} ${choice}` } : notice;
  return {
    ...file,
    index,
    completion,
    completed,
    notices: [...notices.map(withChoice), ...completed.notices],
  };
}
