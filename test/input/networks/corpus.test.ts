import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { complete } from '../../../src-core/input/completion/complete';
import { chooseEntry } from '../../../src-core/input/networks/draft/reading';
import { openNetworkOrList } from '../../../src-core/input/taxonomy/open-file';
import { createModel } from '../../../src-core/model/model';
import { findStructure } from '../../../src-core/model/network/structure';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { score, totalDiversity } from '../../../src-core/score/score';
import { readWithCompanions } from '../../../src-main/files/read-source';
import { parseNetwork } from '../../support/parse-network';
import { hasShared, SHARED } from '../../support/shared';
import { faultOf, open } from './support';

const pathOf = (file) => join(SHARED, 'networks', file);
const listed = hasShared ? readFileSync(pathOf('sources.tsv'), 'utf8').trim().split('\n').slice(1) : [];
const FILES = listed.map((line) => line.split('\t')).map((cells) => [cells[0], cells.at(-1)]);

const REFUSED = [
  [/^not-networks\/(?!.*splits)/, 'alignment-file'],
  [/psketch|phylosketch/, 'phylosketch-file'],
  [/bidirectional/, 'bidirectional-introgression'],
  [/misplaced-gamma/, 'hybrid-named-once'],
  [/\.treeout$/, 'treemix-companion'],
];

/** The counts that a file's traits state in words. */
const STATED = {
  networks:
    /(?:\] |\. |and first )(\d+) (?:networks|trees|gene trees|lines:|bare Newick|alternative|samples|"Inferred)/,
  species: /(?<![-\d])(\d+)(?: (?:dated )?tips|-tip| languages| leaves)\b/,
  reticulations: /(?<![-\d])(\d+) (?:reticulations|admixtures|migration lines)/,
};

/** The notices that a file's traits call for. */
const NOTED = [
  [/NEGATIVE/, 'negative-length'],
  [/trifurcating root/, 'three-way-root'],
  [/(?:root|origin node) of degree 1/, 'stem'],
  [/DO NOT SUM/, 'probability-sum'],
  [/no tip lengths|tip lengths? (?:and .*)?missing/, 'missing-lengths'],
  [/tip lengths 1\.0/, 'placeholder-tips'],
  [/hybrid lengths (?:are a constant|set to)/, 'placeholder-hybrid-lengths'],
  [/no closing End/, 'cut-short'],
  [/lengths=none/, 'no-lengths'],
  [/gamma=none/, 'equal-probabilities'],
  [/gamma=placeholder/, 'starting-values'],
];

const openFile = async (file) => openNetworkOrList((await readWithCompanions(pathOf(file))).source);

describe.skipIf(!hasShared)('public files', () => {
  test.each(FILES)('%s', async (file, traits) => {
    const refusal = REFUSED.find(([pattern]) => pattern.test(file));
    if (refusal !== undefined)
      return expect((await faultOf(openFile(file).then(chooseEntry))).code).toBe(refusal[1]);

    const { entries, notices } = await openFile(file);
    const all = entries.map((entry) => complete(entry.read()));
    const stated = (what, otherwise) => Number(STATED[what].exec(traits)?.[1] ?? otherwise);
    expect(entries).toHaveLength(stated('networks', entries.length));
    for (const { network, pending } of all) {
      const { reticulations } = findStructure(network);
      expect([network.species.length, reticulations]).toEqual([
        stated('species', network.species.length),
        stated('reticulations', reticulations),
      ]);
      const again = parseNetwork(writeNewick(network, pending), { missingLengths: 'zero' });
      expect([again.edgeCount, again.species.toSorted()]).toEqual([
        network.edgeCount,
        network.species.toSorted(),
      ]);
      if (pending.length === 0)
        expect(totalDiversity(createModel(again))).toBeCloseTo(totalDiversity(createModel(network)), 7);
    }
    const codes = [...notices, ...all.flatMap((one) => one.notices)].map(({ code }) => code);
    for (const [trait, code] of NOTED) if (trait.test(traits)) expect(codes).toContain(code);
  });

  test("BPP's ages give the network of its lengths and phi", async () => {
    const log = readFileSync(pathOf('bpp/baobab-msci-output.txt'), 'utf8');
    const [joined, fromAges] = await Promise.all(
      [log, /network with taus and thetas:\s*(.*)/.exec(log)[1]].map((text) => open(text)),
    );
    expect(fromAges.network.species).toEqual(joined.network.species);
    joined.network.species.forEach((_, one) =>
      expect(score(createModel(fromAges.network), [one])).toBeCloseTo(
        score(createModel(joined.network), [one]),
        5,
      ),
    );
  });
});
