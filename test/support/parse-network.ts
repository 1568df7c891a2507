import { complete, requireSolvable } from '../../src-core/input/completion/complete';
import type { Completion } from '../../src-core/model/completion';
import type { Network } from '../../src-core/model/network/network';
import { readSource } from './read-source';

/** The first network of a text, completed by the reading rules. Its notices are dropped. */
export function parseNetwork(text: string, completion: Completion = {}): Network {
  const { entries } = readSource([{ name: 'text', bytes: new TextEncoder().encode(text) }]);
  return requireSolvable(complete(entries[0].read(), completion));
}
