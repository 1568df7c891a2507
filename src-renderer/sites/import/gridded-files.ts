import type { MapFiles } from '../../../src-core/input/project/site-maps';
import type { Attachment } from '../../../src-core/model/attachment';
import {
  griddedName,
  type GriddingOptions,
  type LayerOptions,
} from '../../../src-core/model/gridding-options';
import { call } from '../../state/bridge';

type Original = MapFiles<GriddingOptions & LayerOptions>;

/** The maps that each gridded file was made from. They can be read again until the app closes: no project holds them. */
const originals = new Map<string, Original>();

export const originalOf = (gridded: Attachment | undefined): Original | undefined =>
  gridded && originals.get(gridded.id);

/** Has main hold what was made of some maps, for a study to name in their place. */
export async function holdGridded(original: Original, text: string): Promise<Attachment | undefined> {
  const held = await call('openText', { name: griddedName(original.name), text });
  if (held === undefined) return undefined;
  originals.set(held.sourceId, original);
  return { id: held.sourceId, name: original.name };
}
