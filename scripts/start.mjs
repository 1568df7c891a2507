// npm start [-- FILE]
import { APP, bundle } from './setup/bundle.mjs';
import { ensureSandbox, ensureScreen } from './setup/desktop.mjs';
import { ensureElectron } from './setup/electron.mjs';
import { runProgram } from './setup/run.mjs';
import { ensureSystemPackages, FOR_WINDOW } from './setup/system-packages.mjs';

ensureSystemPackages(FOR_WINDOW);
await bundle(APP);
const { program, args } = ensureElectron();
ensureSandbox(program);
ensureScreen();
runProgram(program, [...args, ...process.argv.slice(2)], { cwd: process.env.INIT_CWD });
