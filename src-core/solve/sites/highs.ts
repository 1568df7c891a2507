import type { Highs, InitOptions } from 'highs';

let loading: Promise<void> | undefined;
let loaded: Highs | undefined;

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
  loaded = await start({ instantiateWasm } as InitOptions);
}

/** Solvers are synchronous and HiGHS loads asynchronously, so await this once before sites are solved. */
export function loadSiteSolver(): Promise<void> {
  return (loading ??= load());
}

export function loadedHighs(): Highs {
  if (loaded === undefined) throw new Error('Await loadSiteSolver() before solving sites.');
  return loaded;
}
