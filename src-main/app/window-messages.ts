import { app, clipboard, shell } from 'electron';
import { basename } from 'node:path';
import type { Calls, Written } from '../../src-core/api/bridge/bridge';
import {
  CALL_SCHEMAS,
  callSchema,
  dropSchema,
  jobSchema,
  slotSchema,
  workJsonSchema,
  type CallInput,
} from '../../src-core/api/bridge/call-schemas';
import { writeFile } from '../files/write-file';
import type { SaveFormat } from '../window/dialogs';
import { listen, validate } from '../window/listen';
import { printPdf } from '../window/print-pdf';
import type { Services } from './services';

type Handlers = {
  [Name in keyof Calls]: (
    input: CallInput<Name>,
  ) => ReturnType<Calls[Name]> | Promise<ReturnType<Calls[Name]>>;
};

function createHandlers(services: Services): Handlers {
  const { dialogs, document, page, recent, sources } = services;
  const recovered = document.recover();
  let lastExport: string | undefined;
  let hasAdopted = false;

  function restore(): void {
    const value = document.toRestore();
    if (value !== undefined) page.tell('opened', { ok: true, value });
  }

  async function exportTo(
    name: string,
    format: SaveFormat,
    produce: () => Promise<Uint8Array | string>,
  ): Promise<Written | undefined> {
    const path = await document.chooseTarget(name, format);
    if (path === undefined) return undefined;
    await writeFile(path, await produce());
    lastExport = path;
    return { name: basename(path) };
  }

  return {
    async ready() {
      await recovered;
      hasAdopted = false;
      page.markReady(restore);
      return { version: app.getVersion(), recent: recent.list() };
    },
    async chooseFile({ kind, several = false }) {
      const paths = await dialogs.chooseToOpen(kind, several);
      return paths.length === 0 ? undefined : sources.addFiles(paths);
    },
    async chooseFiles({ folder = false }) {
      const paths = await dialogs.chooseFiles(folder);
      return paths.length === 0 ? undefined : sources.addFiles(paths);
    },
    pickFiles: ({ name, ...part }) => sources.pick(part, name),
    joinFiles: ({ parts }) => sources.join(parts),
    openRecent: ({ id }) => sources.addPath(recent.pathOf(id)),
    openText: ({ name, text }) => sources.addBytes({ name, bytes: new TextEncoder().encode(text) }),
    reopen: () => document.reopen(),
    async adopt({ sourceId }) {
      const outcome = await document.adopt(sourceId);
      const isAdopted = outcome === 'adopted';
      // The window has yet to show what stays open: work just saved, or recovered work that a file overtook.
      if (outcome === 'outdated' || (!isAdopted && !hasAdopted)) restore();
      hasAdopted ||= isAdopted;
      return isAdopted;
    },
    replaceSource: ({ sourceId, json }) => document.replaceSource(sourceId, validate(workJsonSchema, json)),
    close: () => document.close(),
    remember: ({ json, dirty }) => document.remember(validate(workJsonSchema, json), dirty),
    save: ({ as, ...work }) => document.save(work, as),
    exportFile: ({ name, format, content }) => exportTo(name, format, async () => content),
    exportPdf: ({ name, html }) => exportTo(name, 'pdf', () => printPdf(html)),
    revealExport() {
      if (lastExport !== undefined) shell.showItemInFolder(lastExport);
    },
    readClipboard: () => clipboard.readText(),
    writeClipboard: ({ text }) => clipboard.writeText(text),
    enableCommands: ({ enabled }) => services.enableCommands(enabled),
  };
}

export function handleWindowMessages(services: Services): void {
  const { engine, page, sources } = services;
  const contents = services.window.webContents;
  const handlers = createHandlers(services);
  listen(
    contents,
    'call',
    callSchema,
    <Name extends keyof Calls>({ name, input }: { name: Name; input: unknown }) =>
      handlers[name](validate<CallInput<Name>>(CALL_SCHEMAS[name], input)),
  );
  listen(contents, 'drop', dropSchema, (files) =>
    sources.addFiles(files.map((file) => ('path' in file ? file.path : file))),
  );
  listen(contents, 'run', jobSchema, ({ ticket, ...job }) =>
    engine.run(job, (progress) => page.tellProgress(ticket, progress)),
  );
  listen(contents, 'stop', slotSchema, (slot) => engine.stop(slot));
}
