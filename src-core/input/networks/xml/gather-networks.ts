import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { MAX_NETWORKS, tooManyNetworks } from '../../text/limits';
import type { Entry } from '../draft/reading';
import { walkXml, type Visitor } from './walk-xml';

/** Walks a whole document, whose visitor adds the entries. Damage costs only the networks from there on. */
export function gatherNetworks(
  text: string,
  visitorFor: (add: (entry: Entry) => void) => Visitor,
): { entries: Entry[]; notices: Notice[] } {
  const entries: Entry[] = [];
  const add = (entry: Entry): void => {
    if (entries.push(entry) > MAX_NETWORKS) throw tooManyNetworks();
  };
  try {
    walkXml({ text, start: text.indexOf('<'), end: text.length }, visitorFor(add));
    return { entries, notices: [] };
  } catch (error) {
    if (!(error instanceof InputError) || error.fault.place === undefined || entries.length === 0)
      throw error;
    const { place, problem } = error.fault;
    const message = `Only the networks that end before line ${place.line}, column ${place.column} are read. ${problem}`;
    return { entries, notices: [{ code: 'broken-network', message }] };
  }
}

export function noNetwork(format: string): InputError {
  return new InputError({
    code: 'no-network',
    problem: `This ${format} file holds no tree or network.`,
    remedy: 'Export it again with its trees.',
  });
}
