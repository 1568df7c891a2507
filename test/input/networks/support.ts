import { toFraction } from '../../../src-core/base/arithmetic/numeral';
import { InputError } from '../../../src-core/base/input-error';
import { complete } from '../../../src-core/input/completion/complete';
import { chooseEntry } from '../../../src-core/input/networks/draft/reading';
import { openSource } from '../../../src-core/input/networks/open-source';

/** The worked example of the paper's measure: A scores 3, B 17/5, C 4, and all three 9. */
export const WORKED = '((A:2,(B:1)#H1:1::0.6):1,(#H1:1::0.4,C:2):2);';

export const fileOf = (content, name = 'file') => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

/** Reads and completes a text or bytes as the app does. */
export async function open(content, { index = undefined, companions = [], ...completion } = {}) {
  const reading = await openSource([fileOf(content), ...companions.map((one) => fileOf(one))]);
  const choice = chooseEntry(reading, index);
  const completed = complete(choice.draft, completion);
  const notices = [...choice.notices, ...completed.notices];
  return {
    ...completed,
    reading,
    draft: choice.draft,
    notices,
    codes: notices.map(({ code }) => code),
    notice: (code) => notices.find((one) => one.code === code),
    shape: shapeOf(completed.network),
  };
}

/** The fault of something that must be refused. */
export async function faultOf(attempt) {
  try {
    await (typeof attempt === 'function' ? attempt() : attempt);
  } catch (error) {
    if (error instanceof InputError) return error.fault;
    throw error;
  }
  throw new Error('It was not refused.');
}

/**
 * A network unfolded into a tree, with exact values and children in sorted order. It ignores how the network
 * was spelt and the names of ancestors. Only for small networks.
 */
export function shapeOf(network) {
  const { child, outStart, inStart, species, speciesAt, exactLength, exactProbability } = network;
  const exact = (numeral) => toFraction(numeral).toFraction();
  const below = [];
  for (let node = network.nodeCount - 1; node >= 0; node--) {
    const parts = [];
    for (let edge = outStart[node]; edge < outStart[node + 1]; edge++) {
      const isHybrid = inStart[child[edge] + 1] - inStart[child[edge]] > 1;
      parts.push(
        `${below[child[edge]]}:${exact(exactLength[edge])}${isHybrid ? `*${exact(exactProbability[edge])}` : ''}`,
      );
    }
    below[node] = species[speciesAt[node]] ?? `(${parts.sort().join(',')})`;
  }
  return below[0];
}

export const shape = async (text) => (await open(text)).shape;

/** The names of the nodes below some edges: a species, or `-` for an ancestor. */
export const headsOf = ({ child, species, speciesAt }, edges) =>
  edges.map((edge) => species[speciesAt[child[edge]]] ?? '-').sort();

export function caterpillar(species) {
  const steps = Array.from({ length: species - 1 }, (_, i) => `,t${i + 1}:1)`);
  return `${'('.repeat(species - 1)}t0:1${steps.join(':1')};`;
}

/** Text in a code page, by inverting the platform's own decoder. */
export function encodeAs(encoding, text) {
  const bytesOf = new Map();
  const learn = (...bytes) =>
    bytesOf.set(new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true }), bytes);
  for (let lead = 255; lead >= 0; lead--) learn(lead);
  if (!/^(?:windows|mac)/.test(encoding)) {
    for (let lead = 0x81; lead < 0xff; lead++)
      for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  return Uint8Array.from(
    [...text].flatMap((character) => (character < '\x80' ? character.charCodeAt(0) : bytesOf.get(character))),
  );
}

/** An xlsx file of sheets, each given as rows. */
export async function workbook(sheets, bookType = 'xlsx') {
  const { utils, write } = await import('@e965/xlsx');
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return new Uint8Array(write(book, { type: 'array', bookType }));
}
