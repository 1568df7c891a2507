import type { PointerTarget } from '../../src-core/output/figure/diagram';
import { topOf } from '../../src-core/output/layout/folding';
import type { MajorTree } from '../../src-core/output/layout/major-tree';
import { ZOOM_STEP } from './camera.svelte';
import type { StageControls } from './stage';

export const KEY_HELP =
  'Up and down move through the species, Enter selects one or expands a clade, E picks its branch, ' +
  'left and right pan, plus and minus zoom, and 0 fits.';

const PAGE_ROWS = 20;
/** The pixels by which a key pans. */
export const PAN_STEP = 60;

/** Does what the key stands for, if anything. `actions` go by the key's name in lower case; `=` counts as `+`. */
export function runKey(event: KeyboardEvent, actions: Partial<Record<string, () => unknown>>): void {
  const key = { '=': '+', ' ': 'enter' }[event.key] ?? event.key.toLowerCase();
  const action = actions[key];
  if (action === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}

/** The keys of the network's drawing. `activate` does what a click does. */
export function pressNetworkKey(
  event: KeyboardEvent,
  controls: StageControls,
  tree: MajorTree,
  activate: (target: PointerTarget, additive: boolean) => void,
): void {
  const { camera, cursor: run } = controls;
  const edge = run === undefined ? -1 : tree.edgeAbove[topOf(tree, [run.from, run.to])];
  runKey(event, {
    arrowdown: () => controls.moveCursor(1),
    arrowup: () => controls.moveCursor(-1),
    pagedown: () => controls.moveCursor(PAGE_ROWS),
    pageup: () => controls.moveCursor(-PAGE_ROWS),
    home: () => controls.moveCursor(-Infinity),
    end: () => controls.moveCursor(Infinity),
    arrowleft: () => camera.panBy(PAN_STEP, 0),
    arrowright: () => camera.panBy(-PAN_STEP, 0),
    '+': () => controls.zoomIn(),
    '-': () => camera.zoomBy(1 / ZOOM_STEP),
    '0': () => controls.fit(),
    enter: () => run && activate({ run }, event.shiftKey),
    e: () => edge >= 0 && activate({ edge }, false),
    escape: () => activate({}, false),
  });
}
