import { svelte } from '@sveltejs/vite-plugin-svelte';
import { builtinModules } from 'node:module';
import { resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'vite';

/** Every library is bundled, so the licences of those that a build holds are written beside it. */
const license = { fileName: 'licences.json' };

/** Builds run side by side, which makes each look slow. */
const checks = { bundlerTimings: false };

function forNode(entry: string, outDir: string): UserConfig {
  return {
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node18',
      outDir,
      license,
      rolldownOptions: {
        input: entry,
        external: ['electron', /^node:/, ...builtinModules],
        // A module that only the command line loads late is part of main from the start.
        checks: { ...checks, ineffectiveDynamicImport: false },
        output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'chunks/[name].cjs' },
      },
    },
  };
}

const renderer = (): UserConfig => ({
  root: 'src-renderer',
  base: './',
  plugins: [svelte({ configFile: false })],
  build: {
    target: 'chrome114',
    outDir: resolve('dist/renderer'),
    emptyOutDir: true,
    license,
    rolldownOptions: { checks },
    modulePreload: false,
    reportCompressedSize: false,
    // The advice is for pages that cross a network.
    chunkSizeWarningLimit: Infinity,
  },
});

const ENTRIES: Record<string, string> = {
  main: 'src-main/main.ts',
  preload: 'src-main/preload.ts',
  utility: 'src-main/engine/utility.ts',
  worker: 'src-main/engine/worker.ts',
  cli: 'src-main/cli/netpd.ts',
};

/** A mode is `renderer`, a key of `ENTRIES`, or `bench-<topic>`. */
export default defineConfig(({ mode }) => {
  if (mode === 'renderer') return renderer();
  return forNode(ENTRIES[mode] ?? `test/bench/${mode.replace(/^bench-/, '')}.ts`, `dist/${mode}`);
});
