// Starts the app's utility script, named by the first argument, as Electron would.
import { createRequire } from 'node:module';

process.parentPort = {
  postMessage: (message) => process.send(message),
  on: (_event, listener) => process.on('message', (data) => listener({ data })),
};
process.on('disconnect', () => process.exit());
createRequire(import.meta.url)(process.argv[2]);
