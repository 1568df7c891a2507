// npm run test:windows    runs test/windows on Node for Windows: under Wine, or on Windows itself
import { bundle } from './setup/bundle.mjs';
import { ROOT, runNode } from './setup/run.mjs';
import { nodeUnderWine } from './setup/wine.mjs';

await bundle(['cli']);
// Vitest would need its native parts for Windows, so these tests are bundled and use Node's own runner.
const { build } = await import('vite');
await build({
  root: ROOT,
  configFile: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'test/windows/all.ts',
    outDir: 'dist/test-windows',
    rolldownOptions: { output: { entryFileNames: 'all.mjs', codeSplitting: false } },
  },
});
(process.platform === 'win32' ? runNode : nodeUnderWine)([
  '--test-reporter=spec',
  'dist/test-windows/all.mjs',
]);
