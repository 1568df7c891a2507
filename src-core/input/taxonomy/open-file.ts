import type { Source } from '../../model/study';
import type { Reading } from '../networks/draft/reading';
import { openSource } from '../networks/open-source';
import { opensLikeNetwork } from './opens-like-network';

/** Opens a file as a network, or as the tree of its ranks if it lists species. Only then are the readers of tables loaded. */
export async function openNetworkOrList(source: Source): Promise<Reading> {
  const opening = String.fromCharCode(...source[0].bytes.subarray(0, 256)).trimStart();
  if (opensLikeNetwork(opening)) return openSource(source);
  return (await import('./read-taxonomy')).readTaxonomyOrNetwork(source);
}
