import type { Arrow } from '../../src-core/output/layout/arrows';
import type { Point } from '../../src-core/output/layout/layout';
import type { Scene } from '../../src-core/output/layout/scene';
import type { DrawnItem } from './elements';
import { lineAt, styleLines, type StyledLine } from './line-styles';
import { linesOf, reaches } from './lines';
import type { Painter } from './marks';
import { paintDonor, paintLeaders, paintLine, paintProbability } from './paint-lines';
import { paintText } from './paint-text';
import type { DrawingTheme } from './theme';

export const LOWEST_LEGIBLE_ROW = 6;
/** Names and probabilities are left out below this zoom, where they would be specks. */
const LEAST_NAMED_ZOOM = 0.33;
/** In pixels of the scene: how far a text, a head or a halo may stand out from its place. */
const OVERHANG = 14;

/** The lines and texts of a scene as one painter marks them. They are far too slow as cytoscape's elements. */
export class Picture {
  readonly lines: readonly StyledLine[];
  readonly probabilities: readonly NonNullable<Arrow['label']>[];

  constructor(
    private readonly scene: Scene,
    private readonly painter: Painter,
    private readonly theme: DrawingTheme,
    private readonly thickening: number,
  ) {
    this.lines = styleLines(linesOf(scene), painter, theme, thickening);
    this.probabilities =
      scene.rowHeight < LOWEST_LEGIBLE_ROW ? [] : scene.arrows.flatMap(({ label }) => label ?? []);
  }

  /** What the line at a point stands for, if one is within reach. */
  subjectAt(point: Point, reach: number): DrawnItem | undefined {
    return lineAt(this.lines, point, reach)?.subject;
  }

  /** Paints what lies between two heights of the scene. */
  paint(context: CanvasRenderingContext2D, from: number, to: number, zoom: number): void {
    const { scene, painter, theme } = this;
    const [top, bottom] = [from - OVERHANG * this.thickening, to + OVERHANG * this.thickening];
    const isInView = ({ y }: Point): boolean => y >= top && y <= bottom;
    paintLeaders(context, { rows: scene.rows.filter((row) => isInView(row.to)), width: scene.width }, theme);
    for (const line of this.lines) if (reaches(line, top, bottom)) paintLine(context, line);
    for (const arrow of scene.arrows) if (isInView(arrow.from)) paintDonor(context, arrow.from, theme);
    if (zoom < LEAST_NAMED_ZOOM) return;
    for (const label of this.probabilities) if (isInView(label)) paintProbability(context, label, theme);
    context.setLineDash([]);
    scene.rows.forEach((row, index) => {
      if (isInView(row.to)) for (const text of painter.textsOf(index)) paintText(context, text, theme.font);
    });
  }
}
