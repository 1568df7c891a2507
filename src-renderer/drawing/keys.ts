import type { Drawing } from './drawing.svelte';
import type { DrawnItem } from './elements';

export const KEY_HELP =
  'Up and down move through the species, Enter selects one or expands a clade, E picks its branch, ' +
  'left and right pan, plus and minus zoom, and 0 fits.';

const PAGE_ROWS = 20;
const PAN_STEP = 60;

/** `activate` does what a click does. */
export function pressKey(
  event: KeyboardEvent,
  drawing: Drawing,
  activate: (subject: DrawnItem, additive: boolean) => void,
): void {
  const { scene, currentRow: row } = drawing;
  if (!scene || event.ctrlKey || event.metaKey || event.altKey) return;
  const edge = row === undefined ? -1 : scene.tree.edgeAbove[scene.rows[row].node];
  const select = (): void => void (row !== undefined && activate({ row }, event.shiftKey));
  const actions: Partial<Record<string, () => void>> = {
    arrowdown: () => drawing.step(1),
    arrowup: () => drawing.step(-1),
    pagedown: () => drawing.step(PAGE_ROWS),
    pageup: () => drawing.step(-PAGE_ROWS),
    home: () => drawing.step(-Infinity),
    end: () => drawing.step(Infinity),
    arrowleft: () => drawing.panBy(PAN_STEP),
    arrowright: () => drawing.panBy(-PAN_STEP),
    '+': () => drawing.zoomIn(),
    '=': () => drawing.zoomIn(),
    '-': () => drawing.zoomOut(),
    '0': () => drawing.fit(),
    enter: select,
    ' ': select,
    e: () => edge >= 0 && activate({ edge }, false),
    escape: () => activate({}, false),
  };
  const action = actions[event.key.toLowerCase()];
  if (action === undefined) return;
  event.preventDefault();
  action();
}
