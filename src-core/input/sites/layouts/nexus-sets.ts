import { InputError } from '../../../base/input-error';
import { quoted } from '../../../base/words/quoting';
import { is, nextToken, readCommand, type Token } from '../../networks/nexus/commands';
import { errorAt } from '../../text/place';
import type { Records } from '../records/records';

export const isNexusSets = (opening: string): boolean => /^#nexus|^begin\s+sets\s*;/i.test(opening);

/** NEXUS may give taxa by number, by a range of numbers, or by the name of an earlier set. */
function expand(members: readonly Token[], labels: readonly string[], sets: Map<string, string[]>): string[] {
  const known = new Set(labels);
  const words = members.filter((token) => !is(token, ',')).map(({ value }) => value);
  const names: string[] = [];
  for (let i = 0; i < words.length; i++) {
    let word = words[i];
    while (
      labels.length > 0 &&
      /^\d+-?$/.test(word) &&
      (word.endsWith('-') || /^-[\d.]*$/.test(words[i + 1] ?? '')) &&
      i + 1 < words.length
    )
      word += words[++i];
    const range = labels.length === 0 || known.has(word) ? null : /^([1-9]\d*)(?:-(\d+|\.))?$/.exec(word);
    const last = range?.[2] === '.' ? labels.length : Number(range?.[2] ?? range?.[1]);
    const isRange = range !== null && last <= labels.length && last >= Number(range[1]);
    const meant = isRange
      ? labels.slice(Number(range[1]) - 1, last)
      : labels.length > 0 && !known.has(word) && sets.get(word);
    for (const name of meant || [word]) names.push(name);
  }
  return [...new Set(names)];
}

/** PDA's areas: `taxset NAME = species species;` for each site. */
export function readNexusSets(text: string, records: Records): void {
  const sets = new Map<string, string[]>();
  let labels: string[] = [];
  for (let at = /^\s*#nexus/i.exec(text)?.[0].length ?? 0; ;) {
    const command = nextToken(text, at);
    if (is(command, '')) break;
    const keyword = command.value.toLowerCase();
    const tokens: Token[] = [];
    const isNeeded = keyword === 'taxset' || keyword === 'taxlabels';
    at = readCommand(text, command.start, (token) => isNeeded && tokens.push(token));
    if (keyword === 'taxlabels') labels = tokens.slice(1).map(({ value }) => value);
    if (keyword !== 'taxset') continue;
    const [name, equals, ...members] = tokens.slice(1).filter((token) => !is(token, '*'));
    const refuse = (problem: string): InputError =>
      errorAt(
        text,
        command.start,
        'bad-taxset',
        problem,
        'Write each site once, as: taxset NAME = species species;',
      );
    const site = records.sites.numberOf(name?.value ?? '');
    if (site < 0 || equals === undefined || !is(equals, '='))
      throw refuse('This set needs a name and then "=".');
    if (text[at - 1] !== ';' || members.some((token) => is(token, '=')))
      throw refuse(`The set ${quoted(name.value)} does not end in a semicolon.`);
    if (sets.has(name.value)) throw refuse(`There are two sets named ${quoted(name.value)}.`);
    const names = expand(members, labels, sets);
    sets.set(name.value, names);
    for (const species of names.map((one) => records.species.numberOf(one)))
      if (species >= 0) records.add(site, species, '1');
  }
  if (sets.size > 0) return;
  throw new InputError({
    code: 'no-sites',
    problem: 'This NEXUS file has no sets of taxa.',
    remedy: 'List each site in a sets block, as: taxset NAME = species species;',
  });
}
