import type { SourceFile } from '../../model/study';
import type { Renaming } from '../names/renaming';
import type { Mapping, Wanted } from '../species/mapping';
import type { Preview } from '../species/preview-table';

function keyOf({ columns, ...rest }: Partial<Mapping> = {}, wanted?: Wanted): string {
  const filled = (values: object = {}): unknown[] =>
    Object.entries(values)
      .filter(([, value]) => value !== undefined)
      .sort();
  return JSON.stringify([filled(rest), columns && filled(columns), wanted]);
}

/** Keeps the last preview, since a table is then added with the mapping that was asked for or that it showed. */
export class TablePreviews {
  private last: { file: SourceFile; renaming: Renaming; keys: string[]; preview: Preview } | undefined;

  async get(
    file: SourceFile,
    renaming: Renaming,
    mapping?: Partial<Mapping>,
    wanted?: Wanted,
  ): Promise<Preview> {
    const { last } = this;
    if (last?.file === file && last.renaming === renaming && last.keys.includes(keyOf(mapping, wanted)))
      return last.preview;
    const { previewTable } = await import('../species/preview-table');
    const preview = await previewTable(file, renaming.tips, mapping, { ...wanted, names: renaming.matching });
    this.last = {
      file,
      renaming,
      preview,
      keys: [mapping, preview.mapping].map((one) => keyOf(one, wanted)),
    };
    return preview;
  }
}
