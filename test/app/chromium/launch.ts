import { chromium } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { isRoot } from '../../../scripts/setup/run.mjs';
import { createElectron } from './electron-module';

/** Runs the built main afresh in this process, with its own `electron` and its own arguments. */
function runMain(electron, args: string[]) {
  const ownProcess = Object.create(process, { argv: { value: ['netpd-app', ...args] } });
  const loaded = new Map();
  function load(path: string) {
    if (loaded.has(path)) return loaded.get(path).exports;
    const module = { exports: {} };
    loaded.set(path, module);
    const require = (name: string) => {
      if (name === 'electron') return electron;
      return name.startsWith('.') ? load(resolve(dirname(path), name)) : createRequire(path)(name);
    };
    const scope = { module, exports: module.exports, require, process: ownProcess, __dirname: dirname(path) };
    compileFunction(readFileSync(path, 'utf8'), Object.keys(scope), { filename: path })(
      ...Object.values(scope),
    );
    return module.exports;
  }
  load(resolve('dist/main/main.cjs'));
}

/** The app with the system's Chromium for its window. Answers as Playwright's `ElectronApplication` does. */
export async function launchInChromium(userData: string, args: string[], env) {
  const browser = await chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND'],
    chromiumSandbox: !isRoot,
  });
  const context = await browser.newContext({ colorScheme: null });
  const { electron, endChildren } = createElectron(context, userData, env);
  const app = Object.assign(new EventEmitter(), {
    exitCode: null,
    signalCode: null,
    kill(signal) {
      app.signalCode = signal;
      void browser.close().finally(() => {
        endChildren();
        app.emit('exit');
      });
    },
  });
  const firstPage = context.waitForEvent('page');
  runMain(electron, args);
  return {
    process: () => app,
    firstWindow: () => firstPage,
    evaluate: async (act, argument) => act(electron, argument),
  };
}
