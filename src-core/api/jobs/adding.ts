import { z } from 'zod';
import { hashFile } from '../../base/file-hash';
import { tipLabels } from '../../input/completion/rename';
import { withOtherNames } from '../../input/names/renaming';
import { resolveNames, type Resolution } from '../../input/names/resolve-names';
import { removeTable } from '../../input/project/remove-table';
import { readNames, revise } from '../../input/project/revise';
import { attachmentSchema, studySchema } from '../../input/project/study-schema';
import type { Field } from '../../input/species/mapping';
import type { Preview } from '../../input/species/preview-table';
import { withAliases } from '../../input/species/read-rows';
import { lengthAssumptions } from '../../model/assumptions';
import { nameSettingsSchema } from '../../model/name-settings';
import { CATEGORIES } from '../../model/red-list';
import { byField } from '../../model/species-fields';
import type { Study } from '../../model/study';
import { defineJob } from './define-job';
import { index, indices, names, networkSpec, SITE_SETTINGS } from './inputs';

// The jobs behind Add data: what a file is, how it is read, and which of its names mean which tips.

const column = index.optional();
const mapping = z
  .object({
    sheet: index,
    headerRow: z.int().min(-1),
    columns: z.object({ name: index, ...byField(() => column), extinction: column } satisfies Record<
      Field,
      z.ZodType
    >),
    other: indices,
    skippedLines: indices,
    categories: z.array(z.tuple([z.string(), z.enum(CATEGORIES)]).readonly()).readonly(),
    isNameConfirmed: z.boolean(),
    decimal: z.enum(['.', ',']),
    aliases: z.array(z.tuple([z.string(), z.string()]).readonly()).readonly(),
  })
  .partial()
  .optional();

const wholeStudy = z.object({ source: z.string(), study: studySchema });
const revision = wholeStudy.extend({
  names: nameSettingsSchema.optional(),
  /** The id of the file that `names.table` was just read from. */
  namesSource: z.string().optional(),
  table: attachmentSchema.extend({ mapping }).optional(),
  /** The place among the study's tables of one to take away. */
  removedTable: index.optional(),
  sites: SITE_SETTINGS.nullable().optional(),
  onlyListed: z.boolean().optional(),
});

/** The names of one file. The matches are places in `Loaded.tips`. */
export interface NameMatches {
  readonly kind: 'species' | 'sites';
  readonly name: string;
  readonly resolution: Resolution;
}

export type TablePreview = Omit<Preview, 'written'> & { readonly resolution: Resolution };

const EVERYTHING = { withCategories: true, withOthers: true, mayBeList: true };

export const ADDING_JOBS = {
  sortFiles: defineJob(z.object({ files: z.string() }), async ({ files }, { source }) =>
    (await import('../../input/project/sort-files')).sortFiles(source(files)),
  ),

  recognise: defineJob(
    networkSpec.extend({ files: z.string(), sites: SITE_SETTINGS.optional() }),
    async (input, { cache, source }) => {
      const { recogniseFiles } = await import('../../input/project/recognise-files');
      const renaming = await cache.renaming(input);
      const { notices, pending } = await cache.completed(input);
      const doubts = lengthAssumptions(notices);
      const written = input.sites && (await (await cache.siteFiles()).occurrences(input.sites, renaming));
      return recogniseFiles(source(input.files), {
        tips: withOtherNames(renaming.tips, renaming.matching),
        siteNames: written?.sites.map(({ name }) => name) ?? [],
        hasCells: written?.map?.grid !== undefined,
        wantsLengths: pending.length + doubts.length > 0 || input.completion.calibration !== undefined,
      });
    },
  ),

  previewTable: defineJob(
    networkSpec.extend({ table: z.string(), mapping }),
    async (input, { cache, source }): Promise<TablePreview> => {
      const { tips, matching } = await cache.renaming(input);
      const { written, ...preview } = await cache.previewTable(
        input,
        source(input.table)[0],
        input.mapping,
        EVERYTHING,
      );
      return {
        ...preview,
        resolution: resolveNames(written.names, tips, withAliases(matching, preview.mapping)),
      };
    },
  ),

  /** Reads a table of names. `written`, the names of other files, help to find its column of names. */
  readNames: defineJob(
    networkSpec.extend({ table: z.string(), written: names.optional() }),
    async (input, { cache, source }) =>
      (await readNames(source(input.table)[0], tipLabels((await cache.choice(input)).draft), input.written))
        .pairs,
  ),

  /** Gives only the parts of the study that change. */
  revise: defineJob(
    revision,
    async (
      { source: id, study: given, names: settings, namesSource, table, removedTable, ...rest },
      { cache, source },
    ): Promise<Partial<Study>> => {
      const kept = removedTable === undefined ? given : removeTable(given, removedTable);
      const names =
        namesSource === undefined ? settings : { ...settings, tableFile: hashFile(source(namesSource)[0]) };
      const named =
        names === undefined ? kept : await revise(cache, id, { ...kept, onlyListed: false }, { names });
      const preview =
        table &&
        (await cache.previewTable({ ...named, source: id }, source(table.id)[0], table.mapping, EVERYTHING));
      const added = table && preview && { name: table.name, preview };
      let study = await revise(
        cache,
        id,
        { ...named, onlyListed: kept.onlyListed },
        { ...rest, table: added },
      );
      if (preview?.mapping.columns.category !== undefined)
        study = { ...study, redList: study.redList ?? { table: 'edge2' } };
      // A scope that leaves nothing is refused here, where the dialog can still say so.
      await cache.completed({ ...study, source: id });
      const isChanged = ([part, value]: [string, unknown]): boolean =>
        part === 'completion'
          ? JSON.stringify(value) !== JSON.stringify(given.completion)
          : value !== given[part as keyof Study];
      return Object.fromEntries(Object.entries(study).filter(isChanged));
    },
  ),

  nameMatches: defineJob(wholeStudy, async ({ source, study }, { cache }): Promise<NameMatches[]> => {
    const renaming = await cache.renaming({ ...study, source });
    const { tips, matching } = renaming;
    const found = (study.tables ?? []).map(({ name, names }): NameMatches => ({
      kind: 'species',
      name,
      resolution: resolveNames(names, tips, matching),
    }));
    if (study.sites === undefined) return found;
    const { occurrences } = study.sites;
    const written = await (await cache.siteFiles()).occurrences(study.sites, renaming);
    const resolution = resolveNames(written.names, tips, matching, { mayShare: true });
    return [...found, { kind: 'sites', name: occurrences.name, resolution }];
  }),
};
