import type { PointerTarget } from '../../../src-core/output/figure/diagram';
import { runOfRow } from '../../../src-core/output/figure/row-tips';
import {
  foldTo,
  reveal,
  rowOfRank,
  unfolded,
  unfoldRow,
  type Folding,
} from '../../../src-core/output/layout/folding';
import {
  boxAround,
  centreOf,
  clamp,
  fromPixel,
  type Box,
  type Point,
} from '../../../src-core/output/layout/geometry';
import { layOutRows } from '../../../src-core/output/layout/layout';
import {
  rankOfSpecies,
  speciesAtRank,
  type MajorTree,
  type RankRun,
} from '../../../src-core/output/layout/major-tree';
import { branchAt, createRowScene, type RowScene } from '../../../src-core/output/layout/row-scene';
import { Camera, wheelZoom, ZOOM_STEP } from '../camera.svelte';
import { pixelOfEvent } from '../pointer.svelte';
import { isSameValue, revealedEdges, type StageContent, type StageControls } from '../stage';
import { bringIntoView, fitRows, rowCameraRules, rowsThatFit, type RowFrame } from './row-frame';

/** A network of more species than this cannot be opened all at once, as cytoscape would be slow to draw it whole. */
export const MOST_UNFOLDED = 1500;
/** A network that takes up to this many screens is scrolled instead of folded. */
const MOST_SCREENS = 2.5;
const ROWS_FROM_A_FOLD = 24;
/** The pixels by which the pointer may miss a branch, as in cytoscape. */
const POINTER_REACH = 8;

/** Whether two trees draw the same species in the same order. */
function isSameOrder(a: MajorTree, b: MajorTree): boolean {
  const nameAt = (tree: MajorTree, rank: number): string => tree.network.species[speciesAtRank(tree, rank)];
  return (
    a.leaves.length === b.leaves.length && a.leaves.every((_, rank) => nameAt(a, rank) === nameAt(b, rank))
  );
}

/** Which clades of the rows are open, and where the view is. It lays the network out again only when it must. */
export class RowView implements StageControls {
  content: StageContent;
  scene: RowScene;
  frame: RowFrame;
  /** Whether clades have been opened since the overview. */
  isExpanded = $state(false);
  /** While the camera is at home, the drawing follows the size of the window. */
  readonly camera = new Camera(
    rowCameraRules(
      () => this.content.size,
      () => this.frame,
    ),
  );
  private cursorRank = $state<number>();
  private folding: Folding;
  /** Whether the user has asked to see all of the rows, however small that makes them. */
  private isWhole = false;

  constructor(content: StageContent) {
    this.content = $state.raw(content);
    this.folding = this.overview();
    const layout = layOutRows(content.tree, this.folding, content.layoutOptions);
    this.frame = $state.raw(fitRows(layout, content, false));
    this.scene = $state.raw(createRowScene(layout, this.frame.treeWidth, this.frame.rowHeight));
    this.showRevealedEdges();
  }

  get currentRow(): number | undefined {
    const rank = this.cursorRank ?? Infinity;
    const row = this.scene.rows.findIndex(({ first, count }) => rank < first + count);
    return row < 0 ? undefined : row;
  }

  get cursor(): RankRun | undefined {
    const row = this.currentRow;
    return row === undefined ? undefined : runOfRow(this.scene.rows[row]);
  }

  /** The branch at a point of the scene, or the species of the row whose name lies there. */
  targetAt(point: Point): PointerTarget {
    const { rows, width, rowHeight } = this.scene;
    if (point.x < width) return { edge: branchAt(this.scene, point, POINTER_REACH / this.camera.scale) };
    const row = rows.find(({ to }) => Math.abs(to.y - point.y) <= rowHeight / 2);
    return row && point.x <= this.frame.bounds.right ? { run: runOfRow(row) } : {};
  }

  /** An edit that leaves the species in their order keeps the open clades and the view. */
  update(content: StageContent): void {
    const before = this.content;
    this.content = content;
    if (content.tree !== before.tree && !isSameOrder(before.tree, content.tree)) this.collapse();
    else {
      const isRenamed = content.annotations !== before.annotations;
      const isRefitted = this.camera.isHome && (isRenamed || content.size !== before.size);
      if (isRefitted && !this.isExpanded) this.folding = this.overview();
      if (isRefitted || isRenamed || content.layoutOptions !== before.layoutOptions) this.layOut();
    }
    if (!isSameValue(content.marks.highlighted, before.marks.highlighted)) this.showRevealedEdges();
  }

  fit(): void {
    this.isWhole = true;
    this.camera.goHome();
    this.layOut();
  }

  zoomIn(): void {
    if (!this.unsqueeze()) this.camera.zoomBy(ZOOM_STEP);
  }

  /** The wheel scrolls. With Ctrl or Cmd it zooms, which is also how a pinch on a touchpad arrives. */
  turnWheel(event: WheelEvent): void {
    const { camera } = this;
    const pixel = pixelOfEvent(event);
    if (this.unsqueeze(pixel.y)) return;
    if (event.ctrlKey || event.metaKey) camera.zoomBy(wheelZoom(event), fromPixel(camera.viewport, pixel));
    else camera.panBy(-event.deltaX, -event.deltaY);
  }

  collapse(): void {
    this.folding = this.overview();
    this.isWhole = false;
    this.isExpanded = false;
    this.cursorRank = undefined;
    this.camera.goHome();
    this.layOut();
  }

  expandAll(): void {
    this.unfold(unfolded(this.content.tree), 0);
  }

  open({ from, to }: RankRun): void {
    const { tree, annotations } = this.content;
    const row = rowOfRank(this.folding, from);
    this.unfold(unfoldRow(tree, this.folding, row, ROWS_FROM_A_FOLD, annotations.clades), from);
    this.showRows(row, rowOfRank(this.folding, to - 1));
  }

  /** Gives the species a row of its own, in view. */
  showSpecies(species: number): void {
    const { tree } = this.content;
    const leaf = tree.network.leafOf[species];
    if (leaf === undefined) return;
    this.unfold(reveal(tree, this.folding, [leaf], Infinity), tree.firstRank[leaf]);
    const row = rowOfRank(this.folding, tree.firstRank[leaf]);
    this.showRows(row - 2, row + 2);
  }

  setCursor(species: number | undefined): void {
    this.cursorRank = species === undefined ? undefined : rankOfSpecies(this.content.tree, species);
    if (species !== undefined) this.showSpecies(species);
  }

  moveCursor(rows: number): void {
    const row = clamp((this.currentRow ?? -1) + rows, 0, this.scene.rows.length - 1);
    this.cursorRank = this.folding[row];
    this.showRows(row - 1, row + 1);
  }

  private overview(): Folding {
    const { tree, size, annotations } = this.content;
    const rows = rowsThatFit(size);
    return tree.leaves.length <= rows * MOST_SCREENS
      ? unfolded(tree)
      : foldTo(tree, rows, annotations.clades);
  }

  private layOut(): void {
    const layout = layOutRows(this.content.tree, this.folding, this.content.layoutOptions);
    const frame = this.camera.isHome ? fitRows(layout, this.content, this.isWhole) : this.frame;
    this.scene = createRowScene(layout, frame.treeWidth, frame.rowHeight);
    this.frame = { ...frame, bounds: { ...frame.bounds, bottom: this.scene.height } };
  }

  /** Leaves squeezed rows for legible ones, about this height of the stage. Says whether they were squeezed. */
  private unsqueeze(pixelY = this.content.size.height / 2): boolean {
    const { legible } = this.frame;
    if (legible === undefined) return false;
    const { height } = this.content.size;
    const y = (pixelY / height) * legible.bounds.bottom + (height / 2 - pixelY) / legible.zoom;
    this.frame = legible;
    this.camera.lookAt({ x: centreOf(legible.bounds).x, y }, 1);
    this.layOut();
    return true;
  }

  /** Opens clades while the row of this rank stays where it is on the screen. */
  private unfold(folding: Folding, rank: number): void {
    this.unsqueeze();
    if (folding === this.folding) return;
    const row = this.scene.rows[rowOfRank(this.folding, rank)];
    const { x, y } = this.camera.centre;
    // The camera leaves home first, so that the rows keep their size.
    this.camera.lookAt({ x, y });
    this.folding = folding;
    this.isExpanded = true;
    this.layOut();
    this.camera.lookAt({ x, y: y + this.scene.rows[rowOfRank(folding, row.first)].to.y - row.to.y });
  }

  /** Shows a box, but nothing above or below the scene: that would nudge a fitted drawing away from home. */
  private showBox(box: Box): void {
    const { height } = this.scene;
    bringIntoView(this.camera, { ...box, top: Math.max(box.top, 0), bottom: Math.min(box.bottom, height) });
  }

  private showRows(first: number, last: number): void {
    this.unsqueeze();
    const { rows, width, rowHeight } = this.scene;
    const tips = [first, last].map((row) => rows[clamp(row, 0, rows.length - 1)].to);
    this.showBox({ ...boxAround(tips, rowHeight), left: width - 40, right: this.frame.bounds.right });
  }

  private showRevealedEdges(): void {
    const { tree, size, marks } = this.content;
    const edges = revealedEdges(tree, marks);
    if (edges.length === 0) return;
    const nodes = edges.flatMap((edge) => [tree.network.parent[edge], tree.network.child[edge]]);
    this.unfold(reveal(tree, this.folding, nodes, rowsThatFit(size)), tree.firstRank[nodes[0]]);
    const lines = [...this.scene.branches, ...this.scene.arrows].filter(({ edge }) => edges.includes(edge));
    const ends = lines.flatMap(({ from, to }) => [from, to]);
    if (ends.length === 0) return;
    // With rows to spare above and below, they arrive near the middle and not at the very edge.
    const { top, bottom } = boxAround(ends);
    this.showBox(boxAround(ends, 12, Math.max(12, (0.7 * size.height - (bottom - top)) / 2)));
  }
}
