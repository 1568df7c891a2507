import type { Overlay, Tab } from '../state/focus.svelte';

export type Pane = 'map' | 'network';
/** What the middle of the window shows. */
export type Panes = Pane | 'both';

/** The widths of the stage, in pixels, from which both panes can be asked for, and from which both are shown unasked. */
const ROOM_FOR_BOTH = { offered: 640, usual: 1100 };

/** The pane from which the user chooses in a panel. There is none where the panel is about the network alone. */
export function leadingPane(panel: Tab | Overlay, ofCandidates: Pane): Pane | undefined {
  if (panel === 'structure' || panel === 'check' || panel === 'scope') return undefined;
  if (panel === 'sites') return 'map';
  return panel === 'species' ? 'network' : ofCandidates;
}

export function offeredPanes(width: number): Panes[] {
  return width >= ROOM_FOR_BOTH.offered ? ['map', 'network', 'both'] : ['map', 'network'];
}

/** What the user asked for, if it fits. Otherwise the leading pane, and the other beside it if neither is cramped. */
export function shownPanes(
  leading: Pane,
  wanted: Panes | undefined,
  width: number,
  isWorldMap: boolean,
): Panes {
  if (wanted !== undefined) return offeredPanes(width).includes(wanted) ? wanted : leading;
  return width >= ROOM_FOR_BOTH.usual && !isWorldMap ? 'both' : leading;
}
