import { InputError } from '../../base/input-error';
import type { ImportedTable } from '../../model/imported-table';
import type { Study } from '../../model/study';
import { tipLabels } from '../completion/rename';
import { resolveNames } from '../names/resolve-names';
import type { Pipeline } from './pipeline';
import { placesOf } from './rematch';
import { revise } from './revise';

export interface TreeReplacement {
  /** The study on the new tree. */
  readonly study: Study;
  /** The number of species that were studied and are in the new tree. */
  readonly matched: number;
  /** The species that were studied and are not. */
  readonly missing: readonly string[];
  /** The number of tips of the new tree that are none of the study's species. */
  readonly further: number;
}

type TipsOf = (name: string) => readonly string[];

/** A table under the new tips. The rows of species that the new tree lacks wait, as unmatched, to be matched by hand. */
function moveTable(table: ImportedTable, { species }: Study, tipsOf: TipsOf): ImportedTable {
  const rows = new Map(species.map((row) => [row.name, row]));
  const places = [...placesOf(table)].filter(([, tips]) => tips.length > 0);
  const moves = places.map(([name, old]) => ({ name, old, tips: old.flatMap(tipsOf) }));
  const waiting = moves.filter(({ tips }) => tips.length === 0);
  return {
    ...table,
    moved: moves.flatMap(({ name, tips }) => (tips.length > 0 ? { name, tips } : [])),
    unmatched: [
      ...table.unmatched,
      ...waiting.map(({ name, old }) => ({ row: { ...rows.get(old[0]), name } })),
    ],
  };
}

/** All that a study says of its species, under the new tips. What it says of the old tree's branches and root goes. */
function moveStudy(study: Study, tipsOf: TipsOf): Study {
  const { names, scope } = study.completion;
  const decisions = names?.decisions?.flatMap(({ name, tips }) => {
    const moved = tips.flatMap(tipsOf);
    return moved.length > 0 || tips.length === 0 ? { name, tips: moved } : [];
  });
  const drop = scope?.drop?.flatMap(tipsOf);
  return {
    ...study,
    completion: {
      names: { ...names, decisions, binomial: true, several: names?.several ?? 'one' },
      scope: drop?.length ? { drop } : undefined,
    },
    // A row that has no tip stays, for the day when another tree has its species.
    species: study.species.flatMap((row) =>
      tipsOf(row.name).length === 0 ? row : tipsOf(row.name).map((name) => ({ ...row, name })),
    ),
    selection: study.selection.flatMap(tipsOf),
    tables: study.tables?.map((table) => moveTable(table, study, tipsOf)),
    unit: undefined,
  };
}

/**
 * Carries a study over to the tree of another file, matching species by their binomials. With `onlyOwnSpecies`, the
 * study's species become a list to which the new tree is pruned.
 */
export async function replaceTree(
  pipeline: Pipeline,
  from: { readonly source: string; readonly study: Study },
  source: string,
  onlyOwnSpecies: boolean,
): Promise<TreeReplacement> {
  const old = await pipeline.completed({ ...from.study, source: from.source });
  const { index: networkIndex, draft } = await pipeline.choice({ source });
  const labels = tipLabels(draft);
  const several = from.study.completion.names?.several ?? 'one';
  const { matches, unmatchedTips } = resolveNames(old.tips, labels, { binomial: true, several });
  const tipsOf: TipsOf = (name) => matches.get(name)?.tips.map((tip) => labels[tip]) ?? [];
  const { species } = old.network;
  const missing = species.filter((name) => !matches.has(name));
  if (missing.length === species.length) {
    throw new InputError({
      code: 'no-shared-species',
      problem: 'None of the species of this study is a tip of that tree.',
      remedy: 'Choose a tree whose tips have the scientific names of your species.',
    });
  }
  let study: Study = { ...moveStudy(from.study, tipsOf), networkIndex };
  if (onlyOwnSpecies && unmatchedTips.length > 0) {
    const dropped = from.study.completion.scope?.drop ?? [];
    const names = [...new Set([...species, ...dropped])];
    const list = moveTable(
      { name: 'the earlier tree', fields: [], names, moved: [], unmatched: [] },
      from.study,
      tipsOf,
    );
    const others = (study.tables ?? []).filter(
      ({ fields, others = [] }) => fields.length + others.length > 0,
    );
    study = { ...study, tables: [...others, list], onlyListed: true };
  }
  study = await revise(pipeline, source, study, { names: study.completion.names });
  return { study, matched: species.length - missing.length, missing, further: unmatchedTips.length };
}
