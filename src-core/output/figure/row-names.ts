import { NAME_OFFSET, type Scene } from '../layout/scene';
import { describeRow } from './captions';
import type { Palette } from './palette';
import type { Annotations } from './rings';
import { badge, badgeRoom, textOf, type TextShape } from './shapes';

/** The column of names beside a rectangular scene. */
export interface NameColumn {
  readonly scene: Scene;
  readonly annotations: Annotations;
  /** By row: its chosen species. */
  readonly chosen: readonly (readonly number[])[];
  readonly fontSize: number;
  /** In pixels, without the marks of categories. A longer name is shortened. */
  readonly nameWidth: number;
  readonly palette: Palette;
  readonly chosenWord: string;
}

/** A row's name, then the mark of its category, if it has one. */
export function rowNameShapes(column: NameColumn, index: number): [TextShape, ...TextShape[]] {
  const { scene, annotations, chosen, fontSize: size, nameWidth, palette, chosenWord } = column;
  const row = scene.rows[index];
  const [x, y] = [scene.width + NAME_OFFSET, row.to.y];
  const indent = annotations.redList ? badgeRoom(size) : 0;
  const whole = textOf(describeRow(annotations.clades, row, chosen[index], { chosenWord }));
  const parts = describeRow(annotations.clades, row, chosen[index], {
    chosenWord,
    fontSize: size,
    width: nameWidth,
  });
  const isBold = chosen[index].length > 0;
  const colour = isBold ? palette.kept : row.count > 1 ? palette.muted : palette.text;
  const name = {
    x: x + indent,
    y,
    parts,
    size,
    colour,
    isBold,
    title: textOf(parts) === whole ? undefined : whole,
  };
  const category = row.count === 1 && annotations.rows[scene.tree.network.speciesAt[row.node]]?.category;
  return category ? [name, badge(category, { x: x + indent / 2 - 3, y }, size)] : [name];
}
