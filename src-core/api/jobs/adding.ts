import { z } from 'zod';
import { withOtherNames } from '../../input/names/renaming';
import { resolveNames, type Resolution } from '../../input/names/resolve-names';
import { tipLabels } from '../../input/completion/rename';
import type { FileGroup } from '../../input/project/recognise-files';
import { readNames, revise } from '../../input/project/revise';
import { attachmentSchema, studySchema } from '../../input/project/study-schema';
import type { Field } from '../../input/species/mapping';
import type { Preview } from '../../input/species/preview-table';
import { withAliases } from '../../input/species/read-rows';
import { findAssumptions } from '../../model/assumptions';
import { nameSettingsSchema, type NamePair } from '../../model/name-settings';
import { byField } from '../../model/species-fields';
import type { Study } from '../../model/study';
import { index, indices, names, SITE_SETTINGS, networkSpec } from './inputs';
import type { Gives, Handlers } from './jobs';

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
    decimal: z.enum(['.', ',']),
    aliases: z.array(z.tuple([z.string(), z.string()]).readonly()).readonly(),
  })
  .partial()
  .optional();

const whole = z.object({ source: z.string(), study: studySchema });

export const ADDING_INPUTS = {
  recognise: networkSpec.extend({ files: z.string(), sites: SITE_SETTINGS.optional() }),
  previewTable: networkSpec.extend({ table: z.string(), mapping }),
  /** `written`, the names of other files, help to find the column of names. */
  readNames: networkSpec.extend({ table: z.string(), written: names.optional() }),
  revise: whole.extend({
    names: nameSettingsSchema.optional(),
    table: attachmentSchema.extend({ mapping }).optional(),
    sites: SITE_SETTINGS.nullable().optional(),
    onlyListed: z.boolean().optional(),
  }),
  nameMatches: whole,
};

/** The names of one file. The matches are places in `Loaded.tips`. */
export interface NameMatches {
  readonly kind: 'species' | 'sites';
  readonly name: string;
  readonly resolution: Resolution;
}

export type TablePreview = Omit<Preview, 'written'> & { readonly resolution: Resolution };

export interface AddingResults {
  recognise: Gives<FileGroup[]>;
  previewTable: Gives<TablePreview>;
  readNames: Gives<NamePair[]>;
  /** Only the parts that change. */
  revise: Gives<Partial<Study>>;
  nameMatches: Gives<NameMatches[]>;
}

const EVERYTHING = { withCategories: true, withOthers: true, mayBeList: true };

export const ADDING: Handlers<keyof AddingResults> = {
  async recognise(input, { cache, source }) {
    const { recogniseFiles } = await import('../../input/project/recognise-files');
    const renaming = await cache.renaming(input);
    const { notices, pending } = await cache.completed(input);
    const doubts = findAssumptions({ names: [], species: [], spend: 'count', notices });
    const written =
      input.sites && (await (await cache.siteFiles()).occurrences(input.sites.occurrences, renaming));
    return recogniseFiles(source(input.files), {
      tips: withOtherNames(renaming.tips, renaming.matching),
      siteNames: written?.sites.map(({ name }) => name) ?? [],
      wantsLengths: pending.length + doubts.length > 0 || input.completion.calibration !== undefined,
    });
  },

  async previewTable(input, { cache, source }) {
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

  readNames: async (input, { cache, source }) =>
    (await readNames(source(input.table)[0], tipLabels((await cache.choice(input)).draft), input.written))
      .pairs,

  async revise({ source: id, study: given, names, table, ...rest }, { cache, source }) {
    const named =
      names === undefined ? given : await revise(cache, id, { ...given, onlyListed: false }, { names });
    const preview =
      table &&
      (await cache.previewTable({ ...named, source: id }, source(table.id)[0], table.mapping, EVERYTHING));
    const added = table && preview && { name: table.name, preview };
    let study = await revise(
      cache,
      id,
      { ...named, onlyListed: given.onlyListed },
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

  async nameMatches({ source, study }, { cache }) {
    const renaming = await cache.renaming({ ...study, source });
    const { tips, matching } = renaming;
    const found = (study.tables ?? []).map(({ name, names }): NameMatches => ({
      kind: 'species',
      name,
      resolution: resolveNames(names, tips, matching),
    }));
    if (study.sites === undefined) return found;
    const { occurrences } = study.sites;
    const written = await (await cache.siteFiles()).occurrences(occurrences, renaming);
    const resolution = resolveNames(written.names, tips, matching, { mayShare: true });
    return [...found, { kind: 'sites', name: occurrences.name, resolution }];
  },
};
