import type { AnyLayout } from '../../src-core/output/figure/captions';
import type { PointerTarget } from '../../src-core/output/figure/diagram';
import type { DrawingContent, Marks } from '../../src-core/output/figure/drawing-content';
import type { Point, Size } from '../../src-core/output/layout/geometry';
import type { RankRun } from '../../src-core/output/layout/major-tree';
import type { LayoutOptions } from '../../src-core/output/layout/visible-parts';
import { Camera } from './camera.svelte';

/** What the window asks a stage, the component that draws one layout, to show. */
export interface StageContent extends DrawingContent {
  readonly size: Size;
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
export function revealedEdges({ tree, marks: { highlighted = [] } }: DrawingContent): readonly number[] {
  if (highlighted.length > MOST_EDGES_TO_REVEAL) return [];
  return highlighted.filter((edge) => edge < tree.network.edgeCount);
}

export function layoutOptions(content: DrawingContent): LayoutOptions {
  return { ...content.view, gamma: content.marks.gamma, pinned: new Set(revealedEdges(content)) };
}

function isSameList(a: ArrayLike<number> | undefined, b: ArrayLike<number> | undefined): boolean {
  if (a === b) return true;
  if (a === undefined || b === undefined || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Gives back the last marks if the new ones equal them: a search reports the same set again with each new bound. */
export function steadyMarks(): (marks: Marks) => Marks {
  const names = ['gamma', 'chosen', 'mine', 'selected', 'highlighted', 'missing'] as const;
  let last: Marks = {};
  return (marks) => (names.every((name) => isSameList(last[name], marks[name])) ? last : (last = marks));
}
