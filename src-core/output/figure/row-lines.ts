import type { Arrow } from '../layout/arrows';
import { distanceBetween, type Segment } from '../layout/geometry';
import type { EdgeLine } from '../layout/layout';
import type { DiagramItem, DiagramLine, DiagramText } from './diagram';
import type { DrawingContent } from './drawing-content';
import { arrowStrokeOf, missingStroke, shadeOf, SHADES, strokeOf, type Stroke } from './palette';
import { plain, type TextShape } from './shapes';

/** The layers of the rows. A branch lies in that of its shade, so that a kept one covers a lost one. */
export const ROW_LAYERS = {
  leader: 0,
  wedge: 15,
  arrow: 20,
  highlight: 30,
  mark: 40,
  name: 50,
  probability: 60,
};

/** A branch of fewer pixels than this would be a dot. */
const SHORTEST_LINE = 0.3;
/** The halos of more edges than this would run together. */
const MOST_TO_GLOW = 100;

/** The names of the flags that are set, as the classes of an item. */
export function classesOf(flags: Record<string, boolean>): string {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(' ');
}

/** The lines of the rows: branches, and the arrows of minor edges with their probabilities. */
export class RowLines {
  private readonly highlighted: ReadonlySet<number>;
  private readonly missing: ReadonlySet<number>;
  private readonly branchStrokes: readonly Stroke[];
  private readonly arrowStrokes: readonly Stroke[];

  /** Lines are `thickening` times as wide as usual, so that they do not vanish when the view is zoomed out. */
  constructor(
    private readonly content: DrawingContent,
    private readonly thickening: number,
  ) {
    const { marks, palette } = content;
    const plainStroke = (width: number): Stroke => ({ colour: palette.muted, width });
    this.highlighted = new Set(marks.highlighted);
    this.missing = new Set(marks.missing);
    this.branchStrokes = SHADES.map((shade) => (marks.gamma ? strokeOf(shade, palette) : plainStroke(1.5)));
    this.arrowStrokes = SHADES.map((shade) => ({
      ...(marks.gamma ? arrowStrokeOf(shade, palette) : plainStroke(1.3)),
      dashes: [4 * thickening, 3 * thickening],
    }));
  }

  /** A line that is no edge of the network: the stub of the root, or the stem of a wedge. */
  stem(id: string, { from, to }: Segment, shade: number): DiagramLine[] {
    if (distanceBetween(from, to) < SHORTEST_LINE) return [];
    const stroke = this.thickened(this.branchStrokes[shade]);
    return [{ kind: 'elbow', id, classes: 'stem', layer: shade, from, to, stroke }];
  }

  /**
   * The lines of branches that are listed in preorder. Hidden minor edges cut a lineage into many short branches, so
   * one that runs straight on in the same style, with no arrow at its start, only lengthens the line before it. That
   * line then stands for no single edge.
   */
  branches(branches: readonly EdgeLine[], arrows: readonly EdgeLine[]): DiagramLine[] {
    const { parent, child } = this.content.tree.network;
    const arrowEnds = new Set(arrows.flatMap(({ edge }) => [parent[edge], child[edge]]));
    const lines: DiagramLine[] = [];
    for (const branch of branches) {
      const line = this.edgeLine(branch, 'elbow');
      const last = lines.at(-1);
      const runsOn = last?.to.x === line.from.x && last.to.y === line.to.y && last.classes === line.classes;
      if (runsOn && !arrowEnds.has(parent[branch.edge]))
        lines[lines.length - 1] = { ...last, to: line.to, target: undefined };
      else lines.push(line);
    }
    return lines.filter(({ from, to }) => distanceBetween(from, to) >= SHORTEST_LINE);
  }

  /** A side of the outline of a split network. */
  straight(line: EdgeLine): DiagramLine {
    return this.edgeLine(line, 'straight');
  }

  /** The arrow, and the ring at which it starts. */
  arrow(arrow: Arrow): DiagramItem[] {
    const line = { ...this.edgeLine(arrow, 'arrow'), bend: arrow.bend };
    const ring = {
      kind: 'disc',
      id: `donor ${arrow.edge}`,
      classes: 'donor',
      layer: ROW_LAYERS.mark,
    } as const;
    const stroke = { colour: line.stroke.colour, width: 1.2 };
    return [
      line,
      { ...ring, ...arrow.from, width: 4, height: 4, fill: this.content.palette.surface, stroke },
    ];
  }

  probability({ edge, label }: Arrow): DiagramText[] {
    if (label === undefined || this.content.tree.network.splits) return [];
    const { x, y, text, size } = label;
    const { palette } = this.content;
    const box = { width: 0.54 * size * text.length, fill: palette.surface, fillOpacity: 0.85 };
    const shape: TextShape = { x, y, parts: plain(text), size, colour: palette.text, anchor: 'middle', box };
    return [
      {
        ...shape,
        kind: 'text',
        id: `probability ${edge}`,
        classes: 'probability',
        layer: ROW_LAYERS.probability,
      },
    ];
  }

  private thickened(stroke: Stroke): Stroke {
    return { ...stroke, width: stroke.width * this.thickening };
  }

  private edgeLine({ edge, from, to }: EdgeLine, kind: DiagramLine['kind']): DiagramLine {
    const { marks, palette } = this.content;
    const shade = shadeOf(marks.gamma?.[edge] ?? 0);
    const isArrow = kind === 'arrow';
    const highlighted = this.highlighted.has(edge);
    const missing = this.missing.has(edge);
    let stroke = missing ? missingStroke(palette) : (isArrow ? this.arrowStrokes : this.branchStrokes)[shade];
    if (highlighted) stroke = { ...stroke, colour: palette.highlight, width: Math.max(stroke.width, 1.5) };
    return {
      kind,
      id: `edge ${edge}`,
      classes: classesOf({ branch: !isArrow, minor: isArrow, [`shade${shade}`]: true, highlighted, missing }),
      layer: highlighted ? ROW_LAYERS.highlight : isArrow ? ROW_LAYERS.arrow : shade,
      target: { edge },
      from,
      to,
      stroke: this.thickened(stroke),
      halo: highlighted && this.highlighted.size <= MOST_TO_GLOW ? 10 * this.thickening : 0,
    };
  }
}
