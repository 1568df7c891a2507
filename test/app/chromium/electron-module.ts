import type { BrowserContext } from '@playwright/test';
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { browserWindowIn } from './browser-window';

const nothing = () => undefined;

function createProtocol() {
  const protocol = {
    answer: undefined,
    handle: (_scheme, answer) => (protocol.answer = answer),
    unhandle: nothing,
    registerSchemesAsPrivileged: nothing,
  };
  return protocol;
}

function createMenu() {
  const flat = (items) => items.flatMap((item) => [item, ...flat(item.submenu ?? [])]);
  let current;
  return {
    buildFromTemplate: (template) => ({
      getMenuItemById: (id) =>
        flat(template)
          .map((item) => ({ enabled: true, ...item }))
          .find((item) => item.id === id),
    }),
    setApplicationMenu: (menu) => (current = menu),
    getApplicationMenu: () => current,
  };
}

/** A child process of Node, with the port that Electron gives to a utility process. */
function forkUtility(script: string, env) {
  const child = fork('test/app/chromium/utility.mjs', [script], {
    env,
    execArgv: [],
    serialization: 'advanced',
  });
  return Object.assign(child, { postMessage: (message) => child.send(message, nothing) });
}

/**
 * As much of `require('electron')` as main uses, on Node and a browser. It knows nothing of the bridge's calls
 * and jobs, which the real main, preload script and engine carry. Only a new use of Electron needs a line here.
 */
export function createElectron(context: BrowserContext, userData: string, env) {
  const protocol = createProtocol();
  const handlers = new Map();
  const children = [];
  let copied = '';
  const electron = {
    app: Object.assign(new EventEmitter(), {
      commandLine: { appendSwitch: nothing },
      requestSingleInstanceLock: () => true,
      whenReady: async () => undefined,
      setAboutPanelOptions: nothing,
      getVersion: () => '0.0.0',
      getPath: () => userData,
    }),
    BrowserWindow: browserWindowIn({ context, protocol, handlers }),
    Menu: createMenu(),
    clipboard: { readText: async () => copied, writeText: async (text) => void (copied = text) },
    dialog: {},
    ipcMain: { handle: (channel, handler) => handlers.set(channel, handler) },
    nativeImage: { createFromDataURL: () => ({ resize: nothing }) },
    nativeTheme: {
      set themeSource(theme) {
        const colorScheme = theme === 'system' ? null : theme;
        for (const page of context.pages()) void page.emulateMedia({ colorScheme });
      },
    },
    protocol,
    screen: { getPrimaryDisplay: () => ({ workArea: { x: 0, y: 0, width: 1920, height: 1200 } }) },
    session: { fromPartition: () => ({ protocol: createProtocol() }) },
    shell: { showItemInFolder: nothing },
    utilityProcess: {
      fork(script) {
        children.push(forkUtility(script, env));
        return children.at(-1);
      },
    },
  };
  /** Main must not hear of it, or it would start another. */
  function endChildren() {
    for (const child of children) child.removeAllListeners('exit').kill('SIGKILL');
  }
  return { electron, endChildren };
}
