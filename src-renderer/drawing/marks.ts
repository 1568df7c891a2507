import { describeRow, fitRow, groupByRow } from '../../src-core/output/figure/captions';
import { FULL_SHADE, shadeOf } from '../../src-core/output/figure/palette';
import type { Scene } from '../../src-core/output/layout/scene';
import type { DrawingProps } from './drawing-props';
import type { DrawnItem } from './elements';
import { NAME_FONT_SIZE } from './stylesheet';

/** All that can change without moving anything. */
export interface Marks extends Pick<
  DrawingProps,
  'gamma' | 'chosen' | 'mine' | 'selected' | 'highlighted' | 'missing'
> {
  /** The row that the keyboard or the search is on. */
  readonly current?: number;
}

/** The classes that the marks give an element, and the text of a row. */
export type Painter = (subject: DrawnItem) => { classes: string; label?: string };

/** The halos of more edges than this would run together. */
const MOST_TO_GLOW = 100;

function classesOf(flags: Record<string, boolean>): string {
  let classes = '';
  for (const name in flags) if (flags[name]) classes += ` ${name}`;
  return classes;
}

export function createPainter(scene: Scene, marks: Marks, nameWidth: number): Painter {
  const { tree, rows, hiddenIn } = scene;
  const { gamma } = marks;
  const [chosen, mine, selected] = [marks.chosen, marks.mine, marks.selected].map((species) =>
    groupByRow(scene, species),
  );
  const [highlighted, missing] = [marks.highlighted, marks.missing].map((edges = []) => ({
    edges: new Set(edges),
    rows: new Set(edges.map((edge) => hiddenIn[tree.network.child[edge]])),
  }));
  const shade = (level: number): string => (gamma ? `shade${level}` : '');
  return ({ edge, row }) => {
    if (edge !== undefined) {
      const flags = {
        highlighted: highlighted.edges.has(edge),
        glowing: highlighted.edges.has(edge) && highlighted.edges.size <= MOST_TO_GLOW,
        missing: missing.edges.has(edge),
      };
      return { classes: shade(shadeOf(gamma?.[edge] ?? 0)) + classesOf(flags) };
    }
    if (row === undefined) return { classes: shade(0) };
    const text = describeRow(tree, rows[row], chosen[row]);
    const flags = {
      chosen: chosen[row].length > 0,
      mine: mine[row].length > 0,
      selected: selected[row].length > 0,
      current: marks.current === row,
      highlighted: highlighted.rows.has(row),
      missing: missing.rows.has(row),
    };
    return {
      classes: shade(flags.chosen ? FULL_SHADE : 0) + classesOf(flags),
      label: nameWidth > 0 ? fitRow(text, rows[row], NAME_FONT_SIZE, nameWidth) : '',
    };
  };
}
