import { complete, requireSolvable } from '../complete/complete';
import type { Completion } from '../complete/completion';
import type { Network } from '../network/network';
import { readSource } from './read-source';

/** The first network of a text, completed by the reading rules. Its notices are dropped. */
export function parseNetwork(text: string, completion: Completion = {}): Network {
  const { entries } = readSource([{ name: 'text', bytes: new TextEncoder().encode(text) }]);
  return requireSolvable(complete(entries[0].read(), completion));
}
