import { lineEnd } from '../place';
import type { Reading } from '../reading';
import { Entries } from './entries';
import { skipBlank } from './lexing';
import { scanNetwork } from './scan';

export function readNewick(text: string): Reading | undefined {
  const entries = new Entries();
  for (let at = 0; at < text.length;) {
    const open = skipBlank(text, at, text.length);
    if (text[open] !== '(') {
      at = lineEnd(text, open) + 1;
      continue;
    }
    const { end, isWhole } = scanNetwork(text, open);
    entries.add({ text, start: at, end }, isWhole);
    at = end;
  }
  return entries.size === 0 ? undefined : entries.toReading('Newick');
}
