import {
  foldTo,
  reveal,
  rowOfRank,
  unfolded,
  unfoldRow,
  type Folding,
} from '../../src-core/output/layout/folding';
import { boxAround, type Box } from '../../src-core/output/layout/ink-map';
import { layOut, type Point } from '../../src-core/output/layout/layout';
import type { MajorTree } from '../../src-core/output/layout/major-tree';
import { toScene, type Scene } from '../../src-core/output/layout/scene';
import { ZOOM_STEP, type Canvas } from './canvas';
import type { Controls, Pointed } from './controls';
import { isSameOrder, layoutOptions, movesLines, revealedEdges, type DrawingContent } from './content';
import { fitFrame, rowsThatFit, type Frame } from './frame';
import { createPainter, type Painter } from './marks';

/** Cytoscape has a node for each row, and is slow to draw more than this. */
export const MOST_ROWS = 1500;
/** A network that takes up to this many screens is scrolled instead of folded. */
const MOST_SCREENS = 2.5;
const ROWS_FROM_A_FOLD = 24;

/** Which clades are open and where the view is. It lays the network out again only when that is needed. */
export class Drawing implements Controls {
  scene: Scene;
  /** Whether clades have been opened since the overview. */
  isExpanded = $state(false);
  /** The rank of the species that the keyboard or the search is on. */
  private current = $state<number>();
  private tree: MajorTree;
  private folding: Folding = [];
  private frame!: Frame;
  /** Until the user moves the view, the drawing follows the size of the window. */
  private isFitted = true;
  /** Whether the user has asked to see all of it, however small that makes it. */
  private isWhole = false;

  constructor(
    private readonly canvas: Canvas,
    private content: DrawingContent,
  ) {
    this.tree = content.tree;
    this.foldToOverview();
    this.scene = $state.raw(this.drawScene());
    this.showEdges(revealedEdges(content));
  }

  get cursor(): Pointed {
    const row = this.scene.rows[this.currentRow ?? -1];
    return { run: row && { from: row.first, to: row.first + row.count } };
  }

  private get currentRow(): number | undefined {
    const rank = this.current ?? Infinity;
    const row = this.scene.rows.findIndex(({ first, count }) => rank < first + count);
    return row < 0 ? undefined : row;
  }

  private overview(): Folding {
    const { tree } = this;
    const rows = rowsThatFit(this.content.size);
    return tree.leaves.length <= rows * MOST_SCREENS
      ? unfolded(tree)
      : foldTo(tree, rows, this.content.annotations.clades);
  }

  private foldToOverview(): void {
    this.folding = this.overview();
    [this.isFitted, this.isWhole, this.isExpanded, this.current] = [true, false, false, undefined];
  }

  private painter(scene: Scene): Painter {
    const current = this.current === undefined ? undefined : rowOfRank(this.folding, this.current);
    return createPainter(
      scene,
      { ...this.content, marks: { ...this.content.marks, current } },
      this.frame.nameWidth,
    );
  }

  private drawScene(): Scene {
    const layout = layOut(this.tree, this.folding, layoutOptions(this.content));
    if (this.isFitted) {
      this.frame = fitFrame(layout, this.content, this.isWhole);
      this.canvas.centre(this.frame.bounds, this.frame.zoom);
    }
    const scene = toScene(layout, this.frame.treeWidth, this.frame.rowHeight);
    this.canvas.draw(scene, this.painter(scene), { ...this.frame.bounds, bottom: scene.height });
    return scene;
  }

  /** Leaves squeezed rows for legible ones, about this height of the canvas. Says whether they were squeezed. */
  private unsqueeze(y = this.content.size.height / 2): boolean {
    const { legible } = this.frame;
    if (legible === undefined) return false;
    [this.frame, this.isFitted] = [legible, false];
    this.scene = this.drawScene();
    this.canvas.centre(legible.bounds, legible.zoom);
    const { height } = this.content.size;
    this.canvas.panBy(0, y - (y / height) * this.scene.height);
    return true;
  }

  /** Opens clades while the row of this rank stays where it is on the screen. */
  private unfold(folding: Folding, rank: number): void {
    this.unsqueeze();
    if (folding === this.folding) return;
    const before = this.scene.rows[rowOfRank(this.folding, rank)];
    [this.folding, this.isExpanded, this.isFitted] = [folding, true, false];
    this.scene = this.drawScene();
    this.canvas.panBy(0, before.to.y - this.scene.rows[rowOfRank(folding, before.first)].to.y);
  }

  private bringIntoView(box: Box): void {
    if (this.canvas.bringIntoView(box)) this.moved();
  }

  private showRows(first: number, last: number): void {
    this.unsqueeze();
    const { rows, width, height, rowHeight } = this.scene;
    // Asking for room beyond the scene would nudge a fitted drawing, which then no longer follows the window.
    const top = Math.max(rows[Math.max(first, 0)].to.y - rowHeight, 0);
    const bottom = Math.min(rows[Math.min(last, rows.length - 1)].to.y + rowHeight, height);
    this.bringIntoView({ left: width - 40, right: this.frame.bounds.right, top, bottom });
  }

  private showEdges(edges: readonly number[]): void {
    if (edges.length === 0) return;
    const { network, firstRank } = this.tree;
    const nodes = edges.flatMap((edge) => [network.parent[edge], network.child[edge]]);
    this.unfold(reveal(this.tree, this.folding, nodes, rowsThatFit(this.content.size)), firstRank[nodes[0]]);
    const lines = [...this.scene.branches, ...this.scene.arrows].filter(({ edge }) => edges.includes(edge));
    const points = lines.flatMap(({ from, to }) => [from, to]);
    const corner = (pick: typeof Math.min): Point => ({
      x: pick(...points.map(({ x }) => x)),
      y: pick(...points.map(({ y }) => y)),
    });
    if (points.length === 0) return;
    // With rows to spare above and below, it arrives near the middle and not at the very edge.
    const box = boxAround(corner(Math.min), corner(Math.max), 12);
    const spare = Math.max(0, (0.7 * this.content.size.height - (box.bottom - box.top)) / 2);
    this.bringIntoView({
      ...box,
      top: Math.max(box.top - spare, 0),
      bottom: Math.min(box.bottom + spare, this.scene.height),
    });
  }

  /** An edit that leaves the species in their order keeps the open clades and the view. */
  update(content: DrawingContent): void {
    const before = this.content;
    this.content = content;
    const isResized = content.size.width !== before.size.width || content.size.height !== before.size.height;
    if (isResized) this.canvas.resize();
    if (content.theme !== before.theme) this.canvas.setTheme(content.theme);
    if (content.tree !== before.tree) {
      const old = this.tree;
      this.tree = content.tree;
      if (!isSameOrder(old, this.tree)) this.foldToOverview();
    }
    const isRenamed = content.annotations !== before.annotations;
    if ((isResized || isRenamed) && this.isFitted && !this.isExpanded) this.folding = this.overview();
    if (movesLines(before, content, this.scene) || (isResized && this.isFitted))
      this.scene = this.drawScene();
    else this.canvas.paint(this.painter(this.scene));
    if (revealedEdges(content).join() !== revealedEdges(before).join())
      this.showEdges(revealedEdges(content));
  }

  moved(): void {
    this.isFitted = false;
  }

  fit(): void {
    [this.isFitted, this.isWhole] = [true, true];
    this.scene = this.drawScene();
  }

  zoomIn(): void {
    this.moved();
    if (!this.unsqueeze()) this.canvas.zoomBy(ZOOM_STEP);
  }

  turnWheel(event: WheelEvent): void {
    event.preventDefault();
    event.stopPropagation();
    if (!this.unsqueeze(event.offsetY)) this.canvas.turnWheel(event);
  }

  zoomOut(): void {
    this.moved();
    this.canvas.zoomBy(1 / ZOOM_STEP);
  }

  /** In pixels of the scene. */
  panBy(x: number, y = 0): void {
    this.moved();
    this.canvas.panBy(x, y);
  }

  collapse(): void {
    this.foldToOverview();
    this.scene = this.drawScene();
  }

  expandAll(): void {
    this.unfold(unfolded(this.tree), 0);
  }

  open({ from: first, to: end }: NonNullable<Pointed['run']>): void {
    const row = rowOfRank(this.folding, first);
    this.unfold(
      unfoldRow(this.tree, this.folding, row, ROWS_FROM_A_FOLD, this.content.annotations.clades),
      first,
    );
    this.showRows(row, rowOfRank(this.folding, end - 1));
  }

  /** Gives the species a row of its own, in view. */
  showSpecies(species: number): void {
    const leaf = this.tree.network.leafOf[species];
    if (leaf === undefined) return;
    const rank = this.tree.firstRank[leaf];
    this.unfold(reveal(this.tree, this.folding, [leaf], Infinity), rank);
    const row = rowOfRank(this.folding, rank);
    this.showRows(row - 2, row + 2);
  }

  /** Shows a species and puts the cursor on it, or takes the cursor away. */
  point(species: number | undefined): void {
    const { firstRank, network } = this.tree;
    this.current = species === undefined ? undefined : firstRank[network.leafOf[species]];
    if (species !== undefined) this.showSpecies(species);
    this.canvas.paint(this.painter(this.scene));
  }

  /** Moves the cursor down by so many rows. */
  step(rows: number): void {
    const row = Math.min(Math.max((this.currentRow ?? -1) + rows, 0), this.scene.rows.length - 1);
    this.current = this.folding[row];
    this.showRows(row - 1, row + 1);
    this.canvas.paint(this.painter(this.scene));
  }
}
