import type { Highs, InitOptions, Model as Program } from 'highs';

let loading: Promise<void> | undefined;
let loaded: Highs | undefined;
/** The instances that have aborted, as they do when memory runs out. They cannot be used again. */
const aborted = new WeakSet<Highs>();

async function load(): Promise<void> {
  // The WebAssembly is inlined in a chunk of its own, so it needs no path, and loads from an asar like any module.
  const [{ default: start }, { default: dataUrl }] = await Promise.all([
    import('highs'),
    import('highs/runtime?url&inline'),
  ]);
  const text = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const module = await WebAssembly.compile(bytes);
  const instantiateWasm = (
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): void => done(new WebAssembly.Instance(module, imports));
  // An abort is caught where it is thrown, and would otherwise be printed too.
  const printErr = (): void => undefined;
  loaded = await start({ instantiateWasm, printErr } as InitOptions);
}

/** Solvers are synchronous and HiGHS loads asynchronously, so await this once before sites are solved. */
export function loadSiteSolver(): Promise<void> {
  return (loading ??= load());
}

export function loadedHighs(): Highs {
  if (loaded === undefined) throw new Error('Await loadSiteSolver() before solving sites.');
  return loaded;
}

/**
 * Hands `use` an empty program. If HiGHS fails, this returns as if it had found nothing. An instance that aborts is
 * passed over from then on, until `loadSiteSolver` makes another.
 */
export function withProgram(highs: Highs, use: (program: Program) => void): void {
  if (aborted.has(highs)) return;
  try {
    highs.withModel(use);
  } catch (error) {
    if (error instanceof highs.errors.HighsError) return;
    // An exception of C++, such as a failed allocation, is no `Error`.
    if (error instanceof Error && !(error instanceof WebAssembly.RuntimeError)) throw error;
    aborted.add(highs);
    if (highs === loaded) loading = undefined;
  }
}
