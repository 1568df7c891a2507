import type { BrowserContext, Page } from '@playwright/test';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { createWire } from './wire';

/** Chromium cannot be taught the app's scheme. Requests to this name are answered before they leave the page. */
const toWeb = (url: string) => url.replace(/^netpd:\/\/(\w+)/, 'https://$1.invalid');
const fromWeb = (url: string) => url.replace(/^https:\/\/(\w+)\.invalid/, 'netpd://$1');

const wire = createWire();

/** Runs in the page: what the preload script gets for `require('electron')`. */
function rendererSide(wire) {
  const listeners = [];
  globalThis.fromMain = (text) => {
    const [channel, ...message] = wire.unpack(text);
    for (const one of [...listeners]) if (one.channel === channel) one.listener({}, ...message);
  };
  return {
    contextBridge: { exposeInMainWorld: (name, value) => (globalThis[name] = value) },
    webUtils: { getPathForFile: () => globalThis.droppedPath ?? '' },
    ipcRenderer: {
      invoke: async (...message) => wire.unpack(await globalThis.toMain(wire.pack(message))),
      on: (channel, listener) => listeners.push({ channel, listener }),
      off(channel, listener) {
        const at = listeners.findIndex((one) => one.channel === channel && one.listener === listener);
        if (at >= 0) listeners.splice(at, 1);
      },
      setMaxListeners() {},
    },
  };
}

class WebContents extends EventEmitter {
  readonly mainFrame = { url: '' };
  private page: Page;
  /** Messages reach the page in the order in which they were sent, and before a later reply. */
  private sent: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host,
    private readonly preferences,
  ) {
    super();
  }

  async loadURL(url: string) {
    const { preload, session = this.host } = this.preferences;
    const page = (this.page = await this.host.context.newPage());
    await page.route(/^https:/, async (route) => {
      const response = await session.protocol.answer({ url: fromWeb(route.request().url()) });
      const body = Buffer.from(await response.arrayBuffer());
      await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
    });
    if (preload !== undefined) {
      await page.exposeFunction('toMain', async (text) => {
        const [channel, message] = wire.unpack(text);
        const reply = await this.host.handlers.get(channel)({ senderFrame: this.mainFrame }, message);
        await this.sent;
        return wire.pack(reply);
      });
      const electron = `(${rendererSide})((${createWire})())`;
      await page.addInitScript(`((require) => {${readFileSync(preload, 'utf8')}\n})(() => ${electron})`);
    }
    this.mainFrame.url = url;
    await page.goto(toWeb(url));
  }

  send(...message) {
    const text = wire.pack(message);
    const deliver = () => this.page.evaluate((text) => globalThis.fromMain(text), text);
    this.sent = this.sent.then(deliver).catch((error) => this.isDestroyed() || console.error(error));
  }

  printToPDF({ generateTaggedPDF, generateDocumentOutline, ...options }) {
    return this.page.pdf({ ...options, tagged: generateTaggedPDF, outline: generateDocumentOutline });
  }

  isDestroyed = () => this.page?.isClosed() ?? false;
  close = () => void this.page.close();
}

/** Electron's `BrowserWindow`, as a page of this browser. */
export function browserWindowIn(host: { context: BrowserContext; protocol; handlers }) {
  const windows = [];
  return class BrowserWindow extends EventEmitter {
    static getAllWindows = () => windows.filter((one) => !one.isDestroyed());
    readonly webContents: WebContents;
    private title: string;

    constructor({ title, webPreferences }) {
      super();
      this.title = title;
      this.webContents = new WebContents(host, webPreferences);
      windows.push(this);
    }

    loadURL = (url: string) => this.webContents.loadURL(url);
    destroy = () => this.webContents.close();
    isDestroyed = () => this.webContents.isDestroyed();
    getTitle = () => this.title;
    setTitle = (title: string) => (this.title = title);
    isMinimized = () => false;
    focus() {}
    setDocumentEdited() {}
  };
}
