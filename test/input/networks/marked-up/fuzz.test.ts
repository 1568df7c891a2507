import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../../src-core/base/input-error';
import { writeNewick } from '../../../../src-core/output/write/write-newick';
import { parseNetwork } from '../../../support/parse-network';
import { seeded } from '../../../support/random-problems';
import { open, shapeOf } from '../support';
import { JPLACE, NEXML, NEXTSTRAIN, PHYLOXML } from './samples';

/** Names, numbers, tags and punctuation. Most mistakes of whole pieces leave the syntax sound, and so go deeper. */
const PIECE = /<\/?\w+\/?>|[\w.]+|[^]/g;
const STRANGERS = [
  ...'<>&"\\{}[],:#\'\n\0é',
  '',
  '-1',
  '1e999',
  '1/0',
  'NaN',
  'null',
  '&#10;',
  '\\n',
  '<clade/>',
];

test.each(Object.entries({ PHYLOXML, NEXML, NEXTSTRAIN, JPLACE }))(
  'damaged %s gives a sound network or a located error',
  async (_, sample) => {
    const pieces = sample.match(PIECE);
    const words = [...pieces.keys()].filter((i) => /\w/.test(pieces[i]));
    const mistake = fc.tuple(
      fc.oneof(fc.nat(pieces.length - 1), fc.constantFrom(...words)),
      fc.oneof(fc.constantFrom(...STRANGERS), fc.constantFrom(...words.map((i) => pieces[i]))),
    );
    let sound = 0;
    const property = fc.asyncProperty(fc.array(mistake, { minLength: 1, maxLength: 3 }), async (mistakes) => {
      const text = mistakes.reduce((all, [at, put]) => all.with(at, put), pieces).join('');
      const read = await open(text, { missingLengths: 'extend' }).catch((error) => {
        if (!(error instanceof InputError)) throw error;
        const { code, place } = error.fault;
        if (!/-file$|^no-(?:network|branches)$/.test(code)) expect(place?.column, text).toBeGreaterThan(0);
      });
      if (read === undefined) return;
      sound++;
      const { network, notices, shape } = read;
      expect(network.length.every((length) => length >= 0)).toBe(true);
      expect(network.probability.every((chance) => chance >= 0 && chance <= 1)).toBe(true);
      expect(notices.flatMap(({ edges = [] }) => edges).every((edge) => edge in network.child)).toBe(true);
      expect(shapeOf(parseNetwork(writeNewick(network))), text).toBe(shape);
    });
    await fc.assert(property, seeded(700));
    expect(sound).toBeGreaterThan(50);
  },
);
