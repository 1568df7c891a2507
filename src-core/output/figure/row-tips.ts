import type { TipRow } from '../layout/layout';
import { speciesAtRank, type RankRun } from '../layout/major-tree';
import { MARK_OFFSET, NAME_OFFSET, WEDGE_HEIGHT, type RowScene } from '../layout/row-scene';
import type { NamePart } from '../wording/names';
import { describeRow, groupByRow } from './captions';
import type { DiagramItem, DiagramLine, DiagramMark, DiagramText } from './diagram';
import { markName, type DrawingContent } from './drawing-content';
import { stressedColour } from './emphasis';
import { FULL_SHADE, missingStroke, strokeOf } from './palette';
import { classesOf, ROW_LAYERS, RowLines } from './row-lines';
import { badge, badgeRoom, textOfParts, type TextShape } from './shapes';
import { rowIndent, targetBadge } from './target-marks';

export interface NameColumn {
  readonly fontSize: number;
  /** The pixels that a name may take, without its badges. A longer one is shortened. */
  readonly nameWidth: number;
  /** The row that the keyboard or the search is on. */
  readonly currentRow?: number;
}

/** The gap between a leader and what lies at its two ends, in pixels. */
const LEADER_GAP = 4;

export const runOfRow = ({ first, count }: TipRow): RankRun => ({ from: first, to: first + count });

/** What ends each row: its wedge if it is folded, the dot of a chosen species, and its name. Rows go by their index. */
export class RowTips {
  private readonly chosen: number[][];
  private readonly mine: number[][];
  private readonly selected: number[][];
  private readonly highlightedRows: ReadonlySet<number>;
  private readonly missingRows: ReadonlySet<number>;

  constructor(
    private readonly scene: RowScene,
    private readonly content: DrawingContent,
    private readonly column: NameColumn,
  ) {
    const { marks } = content;
    const rowsHiding = (edges: readonly number[] = []): Set<number> =>
      new Set(edges.map((edge) => scene.hiddenIn[scene.tree.network.child[edge]]));
    this.chosen = groupByRow(scene, marks.chosen);
    this.mine = groupByRow(scene, marks.mine);
    this.selected = groupByRow(scene, marks.selected);
    this.highlightedRows = rowsHiding(marks.highlighted);
    this.missingRows = rowsHiding(marks.missing);
  }

  wedge(index: number, lines: RowLines): DiagramItem[] {
    const row = this.scene.rows[index];
    if (row.count === 1) return [];
    const { from, to } = row;
    const { palette } = this.content;
    const isChosen = this.chosen[index].length > 0;
    const isHighlighted = this.highlightedRows.has(index);
    const colour = isChosen ? palette.kept : strokeOf(0, palette).colour;
    const width = Math.max(to.x - from.x, 3);
    const wedge: DiagramMark = {
      kind: 'wedge',
      id: `wedge ${row.first}`,
      classes: 'wedge',
      layer: ROW_LAYERS.wedge,
      target: { run: runOfRow(row) },
      x: from.x + width / 2,
      y: to.y,
      width,
      height: this.scene.rowHeight * WEDGE_HEIGHT,
      fill: isHighlighted ? palette.highlight : colour,
      fillOpacity: isHighlighted ? 0.6 : 0.3,
      stroke: this.missingRows.has(index) ? missingStroke(palette) : { colour, width: 1 },
    };
    const stem = { from, to: { x: from.x, y: to.y } };
    return [wedge, ...lines.stem(`stem ${row.first}`, stem, isChosen ? FULL_SHADE : 0)];
  }

  /** The dot of a stressed row, and the ring of one with a species of "My selection". */
  dots(index: number): DiagramMark[] {
    const { first, to } = this.scene.rows[index];
    const { palette } = this.content;
    const dot = (classes: string, ems: number, style: Partial<DiagramMark>): DiagramMark => {
      const width = ems * this.column.fontSize;
      const place = { x: this.scene.width + MARK_OFFSET, y: to.y, width, height: width };
      return { kind: 'disc', id: `${classes} ${first}`, classes, layer: ROW_LAYERS.mark, ...place, ...style };
    };
    const dots: DiagramMark[] = [];
    if (this.isStressed(index)) dots.push(dot('dot', 2 / 3, { fill: stressedColour(palette) }));
    if (this.mine[index].length > 0)
      dots.push(dot('ring', 1, { stroke: { colour: palette.text, width: 1.5 } }));
    return dots;
  }

  /** The dotted line from a short tip to its name. */
  leader(index: number): DiagramLine[] {
    const { first, to: tip } = this.scene.rows[index];
    if (this.scene.width - tip.x <= LEADER_GAP) return [];
    const from = { x: tip.x + LEADER_GAP, y: tip.y };
    const to = { x: this.scene.width + LEADER_GAP, y: tip.y };
    const stroke = { colour: this.content.palette.lost, width: 0.8, dashes: [1, 3] };
    return [
      {
        kind: 'straight',
        id: `leader ${first}`,
        classes: 'leader',
        layer: ROW_LAYERS.leader,
        from,
        to,
        stroke,
      },
    ];
  }

  /** The row's name, after any badges of its range target and its Red List category. */
  name(index: number): DiagramText[] {
    const { annotations, palette, chosenWord, tree } = this.content;
    const { fontSize, nameWidth, currentRow } = this.column;
    const row = this.scene.rows[index];
    const describe = (width?: number): NamePart[] =>
      describeRow(annotations.clades, row, this.chosen[index], { chosenWord, fontSize, width });
    const parts = describe(nameWidth);
    const whole = textOfParts(describe());
    const is = {
      name: true,
      fold: row.count > 1,
      chosen: this.chosen[index].length > 0,
      selected: this.selected[index].length > 0,
      current: index === currentRow,
    };
    const left = this.scene.width + NAME_OFFSET;
    const indent = rowIndent(annotations, fontSize);
    const name: TextShape = {
      x: left + indent,
      y: row.to.y,
      parts,
      size: fontSize,
      colour: this.isStressed(index) ? stressedColour(palette) : is.fold ? palette.muted : palette.text,
      isBold: this.isStressed(index),
      title: textOfParts(parts) === whole ? undefined : whole,
    };
    const item = { kind: 'text', layer: ROW_LAYERS.name } as const;
    const marked = markName(name, is.selected, is.current, palette);
    const texts = [{ ...item, ...marked, id: `name ${row.first}`, classes: classesOf(is) }];
    if (is.fold) return texts;
    const species = speciesAtRank(tree, row.first);
    const held = annotations.targets?.held[species];
    if (held) {
      const mark = targetBadge(held, { x: left - 1, y: name.y }, fontSize);
      texts.push({ ...item, ...mark, id: `target ${row.first}`, classes: 'target' });
    }
    const category = annotations.rows[species]?.category;
    if (category) {
      const mark = badge(category, { x: name.x - badgeRoom(fontSize) / 2 - 3, y: name.y }, fontSize);
      texts.push({ ...item, ...mark, id: `category ${row.first}`, classes: 'category' });
    }
    return texts;
  }

  /** Whether a row has a chosen species or, where loss is stressed, one that is not. */
  private isStressed(index: number): boolean {
    const { length } = this.chosen[index];
    return this.content.palette.stressesLoss ? length < this.scene.rows[index].count : length > 0;
  }
}
