import { InputError } from '../../base/input-error';
import { quoted } from '../../base/words/quoting';
import type { Source } from '../../model/study';
import { describeTaxonomy, TAXONOMY_FORMAT } from '../../model/taxonomy';
import { singleNetwork, type Reading } from '../networks/draft/reading';
import { findEdgeHeader, isBareEdgeList } from '../networks/graphs/edge-columns';
import { openSource } from '../networks/open-source';
import { openDarwinCore } from '../sites/layouts/darwin-core';
import { nameOfColumn } from '../tables/body';
import { asciiOpening, openTables, type Table } from '../tables/open-tables';
import { refuseForeignText } from '../text/foreign';
import { bytesOf, membersOf } from '../text/members';
import { findChecklist, type Checklist } from './checklist';
import { readLineages } from './lineages';
import { opensLikeNetwork } from './opens-like-network';
import { rankTree } from './rank-tree';

/** The start of each table in a file. There are none if it is no table: the readers of networks then say what it is. */
export async function tablesIn([file]: Source): Promise<Table[]> {
  try {
    const members = membersOf([file]);
    if (members.length === 1) {
      const opening = asciiOpening(await bytesOf(members[0], 8192));
      if (opensLikeNetwork(opening)) return [];
      refuseForeignText(opening);
    }
    const archive = await openDarwinCore(members, []);
    return archive ? [archive] : await openTables(members, []);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

const countRanks = ({ rankColumns }: Checklist): number => Object.keys(rankColumns).length;

async function readChecklist(checklist: Checklist, isOneOfSeveral: boolean): Promise<Reading> {
  const { body, nameColumn } = checklist;
  const { lineages, notices } = await readLineages(checklist);
  if (lineages.length < 2) {
    throw new InputError({
      code: 'species-table-file',
      problem: 'This table names fewer than two species, which is too few to build a tree from.',
      remedy: 'Bring a longer list, or open a network first and add this as its species table.',
    });
  }
  const { draft, ranks } = rankTree(lineages);
  const table = isOneOfSeveral ? ` of ${quoted(body.table.name)}` : '';
  const source = {
    code: 'taxonomy-names',
    message: `The species of the tree are read from ${nameOfColumn(body, nameColumn)}${table}.`,
  };
  return singleNetwork(TAXONOMY_FORMAT, {
    ...draft,
    notices: [describeTaxonomy(ranks), source, ...notices, ...draft.notices],
  });
}

/** Reads a list of species as the tree of its ranks, and any other file as a network. */
export async function readTaxonomyOrNetwork(source: Source): Promise<Reading> {
  const tables = await tablesIn(source);
  const checklists = tables.flatMap((table) => findChecklist(table) ?? []);
  const checklist = checklists.sort((a, b) => countRanks(b) - countRanks(a)).at(0);
  if (checklist === undefined) return openSource(source);
  // A table of branches may name its tips under "species", and a checklist may have columns "id" and "source".
  if (tables.some((table) => findEdgeHeader(table) >= 0 || isBareEdgeList(table))) {
    try {
      return await openSource(source);
    } catch (error) {
      if (!(error instanceof InputError) || countRanks(checklist) === 0) throw error;
    }
  }
  return readChecklist(checklist, tables.length > 1);
}
