import type { JobEnd, Opened, Reply } from '../../src-core/api/bridge/bridge';
import type { Loaded } from '../../src-core/api/jobs/outputs';
import type { FileGroup } from '../../src-core/input/project/recognise-files';
import { TAXONOMY_FORMAT } from '../../src-core/model/taxonomy';
import { app } from './app.svelte';
import { bridge, call, outputOf } from './bridge';
import { messages } from './messages.svelte';
import { waiting, type WaitingFile } from './waiting-files.svelte';

// Where files go, in whatever order and by whatever way they come: opened, added to what is open, or left to wait.

/** Faults of a file that is no network at all, as against a broken one. */
const OF_ANOTHER_KIND = /^(?:unknown-format|no-network|.*-file)$/;

const asWaiting = ({ sourceId }: Opened, groups: readonly FileGroup[]): WaitingFile[] =>
  groups.map(({ name, kind, members }) => ({ sourceId, members, name, kind }));

/** Data goes to the open study, or else waits for its tree. */
function keepData(files: Opened, groups: readonly FileGroup[]): void {
  messages.clearErrors();
  if (app.project !== undefined) return app.addData(files);
  waiting.add(asWaiting(files, groups));
  app.dialog = undefined;
}

/** Whether a single file has proved to be data: it is no network, or it holds the trees of genes. */
async function keepIfData(file: Opened, reading: JobEnd<Loaded>): Promise<boolean> {
  const code = reading.kind === 'failed' ? reading.fault.code : '';
  const isGeneTrees = reading.kind === 'done' && reading.output.isGeneTrees;
  if (file.work !== undefined || !(isGeneTrees || OF_ANOTHER_KIND.test(code))) return false;
  const end = await bridge.run('sortFiles', { files: file.sourceId }, { slot: 'open' });
  if (end.kind !== 'done') return end.kind !== 'failed';
  // Any text can be read as a list of names, so that is no sign of data.
  const isData = ({ kind, isSure }: FileGroup): boolean =>
    kind !== 'species' || isSure || code === 'species-table-file';
  if (!end.output.data.some(isData)) return false;
  keepData(file, end.output.data);
  return true;
}

async function openSeveral(files: Opened): Promise<void> {
  const sorted = outputOf(await app.examine(files, 'sortFiles', { files: files.sourceId }));
  if (sorted === undefined) return;
  const { network, data } = sorted;
  if (network === undefined) return keepData(files, data);
  const before = app.project;
  // If the network cannot be read, the rest wait for a mended one.
  if (before === undefined) waiting.add(asWaiting(files, data));
  const { members, name } = network;
  const isOpen = await app.open(await call('pickFiles', { sourceId: files.sourceId, members, name }));
  if (before === undefined) return;
  waiting.add(asWaiting(files, data));
  if (isOpen) await app.offerWaiting();
}

/** Opens the project, network or tree among some files, and then adds the others to it. */
export async function openFiles(files: Opened | undefined): Promise<void> {
  if (files?.isSeveral) await openSeveral(files);
  else if (files) await app.open(files, { divert: (reading) => keepIfData(files, reading) });
}

export async function chooseAndOpen(): Promise<void> {
  await openFiles(await call('chooseFile', { kind: 'network', several: true }));
}

/** Opens a file that waits, as a tree or as the list to build one from. It waits on until that has gone well. */
export async function openWaiting(file: WaitingFile): Promise<void> {
  const { sourceId, members, name, kind } = file;
  const picked = await call('pickFiles', { sourceId, members, name });
  if (picked === undefined) return;
  waiting.list = waiting.list.map((one) => (one === file ? { sourceId: picked.sourceId, name, kind } : one));
  await app.open(picked);
}

/** Files that come while the user is at work on another must not take its place. */
function waitForTurn(files: Opened, groups: readonly FileGroup[]): void {
  waiting.add(asWaiting(files, groups));
  messages.show({
    key: 'waits',
    tone: 'success',
    text: `${files.name} comes next, once you are done with this file.`,
  });
}

/** Adds files to the open study, unless they bring a network or a project of their own. */
export async function addOrOpen(files: Opened | undefined): Promise<void> {
  const { project } = app;
  if (files === undefined || project === undefined || files.work !== undefined) return openFiles(files);
  if (app.dialog === 'replace-tree' && !files.isSeveral) return app.replaceTreeWith(files);
  if (app.dialog === 'import' && !app.hasUnusedChoices) return app.addData(files);
  const end = await app.examine(files, 'recognise', { ...project.networkAndSites, files: files.sourceId });
  if (end.kind === 'replaced' || end.kind === 'stopped') return;
  const groups = end.kind === 'done' ? end.output : undefined;
  if (groups && app.dialog === 'import') waitForTurn(files, groups);
  else if (groups?.every(({ kind }) => kind !== 'network')) app.addData(files);
  // A tree from taxonomy stands in until a real one comes.
  else if (groups?.length === 1 && project.loaded.format === TAXONOMY_FORMAT) app.replaceTreeWith(files);
  else await openFiles(files);
}

/** Takes the files that main has read, or shows why it could not. */
export async function receive(reply: Reply<Opened>, take: typeof openFiles): Promise<void> {
  if (reply.ok) await take(reply.value);
  else messages.fault(reply.fault);
}
