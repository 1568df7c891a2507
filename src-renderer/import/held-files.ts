import { countOf, listOf } from '../../src-core/base/words/words';
import { LAYER_KINDS } from '../../src-core/model/gridding-options';
import type { ImportedTable } from '../../src-core/model/imported-table';
import type { SiteSettings } from '../../src-core/model/site-settings';
import { TAXONOMY_FORMAT } from '../../src-core/model/taxonomy';
import { removeEstimate } from '../check/remove-estimate';
import { app } from '../state/app.svelte';
import type { Workspace } from '../state/workspace';
import { KIND_TITLES } from './kind-titles';

export interface FileAction {
  readonly label: string;
  run(): unknown;
}

/** A row of a list of files. */
export interface ListedFile {
  readonly title: string;
  readonly name: string;
  readonly detail?: string;
  readonly actions: readonly FileAction[];
  /** Absent if the study cannot do without the file. */
  readonly remove?: () => unknown;
}

const opening = (label: string, dialog: typeof app.dialog): FileAction => ({
  label,
  run: () => (app.dialog = dialog),
});
const REPLACE: FileAction = { label: 'Replace…', run: () => app.addData() };

function networkFile({ project: { loaded, name } }: Workspace): ListedFile {
  return {
    title: loaded.format === TAXONOMY_FORMAT ? 'Tree from taxonomy' : KIND_TITLES.network,
    name,
    detail: countOf(loaded.tips.length, 'species'),
    actions: [opening('Replace…', 'replace-tree')],
  };
}

function nameTable({ project }: Workspace): ListedFile[] {
  const { names } = project.completion;
  if (names?.table === undefined) return [];
  const remove = (): unknown => project.revise({ names: { ...names, table: undefined } });
  return [
    { title: KIND_TITLES.names, name: countOf(names.table.length, 'name'), actions: [REPLACE], remove },
  ];
}

function describeTable({ names, unmatched, fields }: ImportedTable): string {
  const size = countOf(names.length - unmatched.length, 'species');
  return fields.length === 0 ? `${size}, names only` : `${size}, with ${listOf(fields, fields.length)}`;
}

function speciesTables({ project }: Workspace): ListedFile[] {
  return (project.study.tables ?? []).map((table, removedTable) => ({
    title: KIND_TITLES.species,
    name: table.name,
    detail: describeTable(table),
    actions: [opening('Names…', 'names'), REPLACE],
    remove: () => project.revise({ removedTable }),
  }));
}

function siteFiles({ project }: Workspace): ListedFile[] {
  const { sites } = project.study;
  if (sites === undefined) return [];
  const { occurrences, table, shapes, reserves, layers } = sites;
  const actions = [opening('Change…', 'site-files')];
  const without = (change: Partial<SiteSettings>) => (): unknown =>
    project.revise({ sites: { ...sites, ...change } });
  const files: (ListedFile | undefined)[] = [
    {
      title: KIND_TITLES.occurrences,
      name: occurrences.name,
      detail: countOf(project.siteList.length, 'site'),
      actions,
      remove: () => project.revise({ sites: null }),
    },
    table && {
      title: KIND_TITLES['site-table'],
      name: table.name,
      actions,
      remove: without({ table: undefined }),
    },
    // Without their polygons the sites would be others, which needs the preview.
    shapes?.options?.areSites
      ? { title: KIND_TITLES['site-polygons'], name: shapes.name, actions }
      : shapes && {
          title: KIND_TITLES.shapes,
          name: shapes.name,
          actions,
          remove: without({ shapes: undefined }),
        },
    ...LAYER_KINDS.map((kind) => {
      const { [kind]: layer, ...others } = layers ?? {};
      return (
        layer && { title: KIND_TITLES[kind], name: layer.name, actions, remove: without({ layers: others }) }
      );
    }),
    reserves && {
      title: KIND_TITLES['reserve-list'],
      name: reserves.name,
      actions: [opening('Change…', 'reserves')],
      remove: without({ reserves: undefined }),
    },
  ];
  return files.filter((file) => file !== undefined);
}

function geneTrees({ project }: Workspace): ListedFile[] {
  const { calibration } = project.completion;
  if (calibration === undefined) return [];
  return [
    {
      title: KIND_TITLES.distances,
      name: calibration.files.name,
      detail: 'The branch lengths are estimated from them',
      actions: [opening('Change…', 'lengths')],
      remove: () => removeEstimate(project),
    },
  ];
}

/** Every file that the study holds, with the ways to change it. */
export function heldFiles(workspace: Workspace): ListedFile[] {
  return [networkFile, nameTable, speciesTables, siteFiles, geneTrees].flatMap((list) => list(workspace));
}
