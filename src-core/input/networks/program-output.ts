import type { Reading } from './draft/reading';
import { readNewick } from './newick/read-newick';
import { isTnt, readTnt } from './newick/tnt';
import { isNexus } from './nexus/read-nexus';
import { isPaml, readPaml } from './paml';

/** PAML's tree file begins with the numbers of species and trees, much as an alignment does. */
const COUNTS_THEN_TREE = /^\d+[ \t]+\d+[ \t]*\n\s*\(/;

/** The files of PAML and TNT, whose openings would pass for something else. */
export function readProgramOutput(head: string, text: string): Reading | undefined {
  if (isNexus(head)) return undefined;
  if (isPaml(head, text)) return readPaml(text);
  if (isTnt(head)) return readTnt(text);
  return COUNTS_THEN_TREE.test(head) ? readNewick(text) : undefined;
}
