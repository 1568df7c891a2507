import type { Source, SourceFile } from '../../src-core/study/study';

/** The same files in another kind of memory. */
export function copySource([first, ...rest]: Source, Memory: new (size: number) => ArrayBufferLike): Source {
  const copy = (file: SourceFile): SourceFile => {
    const bytes = new Uint8Array(new Memory(file.bytes.length));
    bytes.set(file.bytes);
    return { name: file.name, bytes };
  };
  return [copy(first), ...rest.map(copy)];
}
