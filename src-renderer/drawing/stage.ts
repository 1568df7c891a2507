import type { AnyLayout } from '../../src-core/output/figure/captions';
import type { PointerTarget } from '../../src-core/output/figure/diagram';
import type { DrawingContent, Marks } from '../../src-core/output/figure/drawing-content';
import type { Point, Size } from '../../src-core/output/layout/geometry';
import type { MajorTree, RankRun } from '../../src-core/output/layout/major-tree';
import type { ViewOptions } from '../../src-core/output/layout/view-options';
import type { LayoutOptions } from '../../src-core/output/layout/visible-parts';
import { Camera } from './camera.svelte';

/** What the window asks a stage, the component that draws one layout, to show. */
export interface StageContent extends DrawingContent {
  readonly size: Size;
  /** The same object for as long as no new layout is needed. */
  readonly layoutOptions: LayoutOptions;
}

/** What the toolbar and the keys ask of a stage. */
export interface StageControls {
  readonly camera: Camera;
  /** The species that the keyboard or the search is on. */
  readonly cursor?: RankRun;
  zoomIn(): void;
  fit(): void;
  turnWheel(event: WheelEvent): void;
  /** Moves the cursor on by so many rows. */
  moveCursor(rows: number): void;
  /** Shows a species and puts the cursor on it, or takes the cursor away. */
  setCursor(species: number | undefined): void;
  showSpecies(species: number): void;
  /** Shows what a wedge or a named clade holds. */
  open(run: RankRun): void;
}

/** What the toolbar and the legend say of a stage. */
export interface StageSummary {
  readonly layout: AnyLayout;
  /** The pixels on the screen from the root to the tips. */
  readonly treeWidth: number;
  /** Where the root of the rows is on the screen. */
  readonly rootX?: number;
  readonly note?: string;
}

export interface StageProps {
  content: StageContent;
  onready: (controls: StageControls) => void;
  onsummary: (summary: StageSummary) => void;
  /** The pointer is on a target at this pixel of the stage, or has begun to drag. */
  onhover: (hover?: { target: PointerTarget; pixel: Point }) => void;
  onactivate: (target: PointerTarget, additive: boolean) => void;
}

/** A highlight of more edges than this is about the network as a whole: showing each would bury it. */
const MOST_EDGES_TO_REVEAL = 300;

/** The highlighted edges, if clades should open and filters give way for them. */
export function revealedEdges({ network }: MajorTree, { highlighted = [] }: Marks): readonly number[] {
  return highlighted.length > MOST_EDGES_TO_REVEAL
    ? []
    : highlighted.filter((edge) => edge < network.edgeCount);
}

/** Only what can move a line, so that most changes of the marks leave the options equal. */
export function layoutOptionsOf(tree: MajorTree, view: ViewOptions, marks: Marks): LayoutOptions {
  const { branches, minorEdges, minProbability } = view;
  const mayBeHidden = (edge: number): boolean => {
    const child = tree.network.child[edge];
    return tree.edgeAbove[child] !== edge || tree.speciesBelow[child] === 0;
  };
  const pinned = revealedEdges(tree, marks).filter(mayBeHidden);
  return {
    branches,
    minorEdges,
    minProbability,
    pinned,
    gamma: minorEdges === 'kept' ? marks.gamma : undefined,
  };
}

const isList = (value: unknown): value is number[] => Array.isArray(value) || ArrayBuffer.isView(value);

/** Whether two values are the same, or are lists of the same numbers. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || (isList(a) && isList(b) && a.length === b.length && a.every((one, i) => one === b[i]));
}

/** Makes a function that gives back its last object for one whose fields are equal, so that nothing is redrawn. */
export function steady<T extends object>(): (next: T) => T {
  let last: T | undefined;
  return (next) => {
    const fields = Object.keys({ ...last, ...next }) as (keyof T)[];
    if (last === undefined || fields.some((field) => !isSameValue(last?.[field], next[field]))) last = next;
    return last;
  };
}
