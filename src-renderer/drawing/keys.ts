import { topOf } from '../../src-core/output/layout/folding';
import type { MajorTree } from '../../src-core/output/layout/major-tree';
import type { Controls, Pointed } from './controls';

export const KEY_HELP =
  'Up and down move through the species, Enter selects one or expands a clade, E picks its branch, ' +
  'left and right pan, plus and minus zoom, and 0 fits.';

const PAGE_ROWS = 20;
const PAN_STEP = 60;

/** `activate` does what a click does. */
export function pressKey(
  event: KeyboardEvent,
  drawing: Controls,
  tree: MajorTree,
  activate: (subject: Pointed, additive: boolean) => void,
): void {
  const { run } = drawing.cursor;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const edge = run === undefined ? -1 : tree.edgeAbove[topOf(tree, [run.from, run.to])];
  const select = (): void => void (run !== undefined && activate({ run }, event.shiftKey));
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
