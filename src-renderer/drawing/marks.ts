import { groupByRow } from '../../src-core/output/figure/captions';
import { FULL_SHADE, shadeOf } from '../../src-core/output/figure/palette';
import { rowNameShapes } from '../../src-core/output/figure/row-names';
import type { TextShape } from '../../src-core/output/figure/shapes';
import type { Scene } from '../../src-core/output/layout/scene';
import type { DrawingContent } from './content';
import type { DrawingProps } from './drawing-props';
import type { DrawnItem } from './elements';
import { NAME_FONT_SIZE } from './stylesheet';

/** All that can change without moving anything. */
export interface Marks extends Pick<
  DrawingProps,
  'gamma' | 'chosen' | 'mine' | 'selected' | 'highlighted' | 'missing'
> {
  /** The row, or in a circle the species, that the keyboard or the search is on. */
  readonly current?: number;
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

export interface LineMarks {
  /** Absent until there is an answer. */
  readonly shade?: number;
  readonly isHighlighted?: boolean;
  readonly isGlowing?: boolean;
  readonly isMissing?: boolean;
}

export interface Painter {
  /** Those that the marks give the elements of a row. */
  classesOf(row: number): string;
  marksOf(line: DrawnItem): LineMarks;
  /** The name of a row and the mark of its category. */
  textsOf(row: number): readonly TextShape[];
}

/** The halos of more edges than this would run together. */
const MOST_TO_GLOW = 100;

function classesOf(flags: Record<string, boolean>): string {
  let classes = '';
  for (const name in flags) if (flags[name]) classes += ` ${name}`;
  return classes;
}

export function createPainter(
  scene: Scene,
  { marks, annotations, theme, chosenWord }: DrawingContent,
  nameWidth: number,
): Painter {
  const { tree, hiddenIn } = scene;
  const { gamma } = marks;
  const [chosen, mine, selected] = [marks.chosen, marks.mine, marks.selected].map((species) =>
    groupByRow(scene, species),
  );
  const [highlighted, missing] = [marks.highlighted, marks.missing].map((edges = []) => ({
    edges: new Set(edges),
    rows: new Set(edges.map((edge) => hiddenIn[tree.network.child[edge]])),
  }));
  const shade = (level: number): number | undefined => (gamma ? level : undefined);
  const column = {
    scene,
    annotations,
    chosen,
    nameWidth,
    fontSize: NAME_FONT_SIZE,
    palette: theme,
    chosenWord,
  };
  const texts: TextShape[][] = [];
  const textsOf = (row: number): TextShape[] => {
    const [name, ...rest] = rowNameShapes(column, row);
    const [isSelected, isCurrent] = [selected[row].length > 0, marks.current === row];
    if (!isSelected && !isCurrent) return [name, ...rest];
    const box = {
      width: 0,
      fill: isSelected ? theme.selection : theme.surface,
      stroke: isCurrent ? theme.kept : undefined,
    };
    return [{ ...name, box, colour: isSelected ? theme.text : name.colour }, ...rest];
  };
  return {
    textsOf: (row) => (nameWidth > 0 ? (texts[row] ??= textsOf(row)) : []),
    classesOf: (row) =>
      classesOf({
        chosen: chosen[row].length > 0,
        mine: mine[row].length > 0,
        selected: selected[row].length > 0,
        current: marks.current === row,
        highlighted: highlighted.rows.has(row),
        missing: missing.rows.has(row),
      }),
    marksOf({ edge, row }) {
      if (edge !== undefined) {
        const isHighlighted = highlighted.edges.has(edge);
        return {
          shade: shade(shadeOf(gamma?.[edge] ?? 0)),
          isHighlighted,
          isGlowing: isHighlighted && highlighted.edges.size <= MOST_TO_GLOW,
          isMissing: missing.edges.has(edge),
        };
      }
      if (row === undefined) return { shade: shade(0) };
      return {
        shade: shade(chosen[row].length > 0 ? FULL_SHADE : 0),
        isHighlighted: highlighted.rows.has(row),
        isMissing: missing.rows.has(row),
      };
    },
  };
}
