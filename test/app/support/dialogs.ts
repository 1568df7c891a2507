import type { ElectronApplication } from '@playwright/test';

/** Each dialog takes the next answer queued for its kind, and is cancelled if there is none. */
export function stubDialogs(electron: ElectronApplication) {
  const installed = electron.evaluate(({ dialog }) => {
    const stubs = (globalThis.dialogStubs = { open: [], save: [], message: [], shown: [] });
    const answer = (kind, options) => {
      stubs.shown.push({ kind, ...options });
      return stubs[kind].shift();
    };
    dialog.showOpenDialog = async (_window, options) => {
      const path = answer('open', options);
      return { canceled: path === undefined, filePaths: path === undefined ? [] : [path].flat() };
    };
    dialog.showSaveDialog = async (_window, options) => {
      const filePath = answer('save', options);
      return { canceled: filePath === undefined, filePath };
    };
    dialog.showMessageBox = async (_window, options) => {
      const button = answer('message', options);
      return { response: button === undefined ? options.cancelId : options.buttons.indexOf(button) };
    };
  });
  const queue = (kind: string) => (value: string | string[]) =>
    electron.evaluate(
      (_electron, [kind, value]) => void globalThis.dialogStubs[kind].push(value),
      [kind, value],
    );
  return {
    installed,
    willOpen: queue('open'),
    willSave: queue('save'),
    /** By the button's text: `Save`, `Don't Save`, `Replace`, `Cancel`. */
    willAnswer: queue('message'),
    /** The options of each dialog of this kind so far. */
    shown: (kind: 'open' | 'save' | 'message') =>
      electron.evaluate(
        (_electron, kind) => globalThis.dialogStubs.shown.filter((one) => one.kind === kind),
        kind,
      ),
  };
}
