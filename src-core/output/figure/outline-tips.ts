import { centreOf, type Box, type Segment } from '../layout/geometry';
import { rankOfSpecies, runOfOne } from '../layout/major-tree';
import { placeOutlineLabels, type PlacedLabel } from '../layout/outline-labels';
import type { OutlineTip } from '../layout/split-outline';
import { textWidth } from '../layout/text-width';
import { displayName } from '../wording/names';
import { fitName } from './captions';
import type { DiagramItem, DiagramMark } from './diagram';
import { markName, type DrawingContent } from './drawing-content';
import { classesOf, ROW_LAYERS } from './row-lines';
import { badge, badgeRoom, textOfParts, type TextShape } from './shapes';

/** How the names of an outline are set. */
export interface OutlineLettering {
  readonly fontSize: number;
  /** The most pixels that a name may take. */
  readonly nameWidth: number;
  /** The species that the keyboard or the search is on. */
  readonly current?: number;
}

/** The dots and names at the tips of an outline. */
class OutlineTips {
  private readonly chosen: ReadonlySet<number>;
  private readonly mine: ReadonlySet<number>;
  private readonly selected: ReadonlySet<number>;

  constructor(
    private readonly content: DrawingContent,
    private readonly lettering: OutlineLettering,
  ) {
    this.chosen = new Set(content.marks.chosen);
    this.mine = new Set(content.marks.mine);
    this.selected = new Set(content.marks.selected);
  }

  /**
   * Places the innermost names first, as they have the least room. Only if some are left out do the marked species
   * go first, so that otherwise no name moves when the budget does.
   */
  placeNames(tips: readonly OutlineTip[], lines: readonly Segment[], region: Box): PlacedLabel[] {
    const { fontSize } = this.lettering;
    const wanted = [...tips]
      .sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y))
      .map((tip) => {
        const width = textWidth(textOfParts(this.partsOf(tip.species)), fontSize) + this.indentOf(tip.species);
        return { tip, width, height: 0.95 * fontSize };
      });
    const placed = placeOutlineLabels(wanted, lines, region);
    const isMarked = ({ tip }: { tip: OutlineTip }): boolean => this.importanceOf(tip.species) > 0;
    if (placed.filter(isMarked).length === wanted.filter(isMarked).length) return placed;
    wanted.sort((a, b) => this.importanceOf(b.tip.species) - this.importanceOf(a.tip.species));
    return placeOutlineLabels(wanted, lines, region);
  }

  dots({ x, y, species }: OutlineTip): DiagramMark[] {
    const { tree, palette } = this.content;
    const target = { run: runOfOne(rankOfSpecies(tree, species)) };
    const dot = (classes: string, ems: number, style: Partial<DiagramMark>): DiagramMark => {
      const width = ems * this.lettering.fontSize;
      const item = { id: `${classes} ${species}`, classes, layer: ROW_LAYERS.mark, target };
      return { kind: 'disc', ...item, x, y, width, height: width, ...style };
    };
    return [
      this.chosen.has(species)
        ? dot('dot', 2 / 3, { fill: palette.kept })
        : dot('tip', 0.3, { fill: palette.muted }),
      ...(this.mine.has(species) ? [dot('ring', 1, { stroke: { colour: palette.text, width: 1.5 } })] : []),
    ];
  }

  /** A name with its leader, and the mark of its Red List category at the end that is nearer the tip. */
  name({ tip: { species }, box, side, leader }: PlacedLabel): DiagramItem[] {
    const { tree, annotations, palette } = this.content;
    const { fontSize, current } = this.lettering;
    const is = {
      name: true,
      chosen: this.chosen.has(species),
      selected: this.selected.has(species),
      current: species === current,
    };
    const indent = this.indentOf(species);
    const { x: middle, y } = centreOf(box);
    const parts = this.partsOf(species);
    const whole = displayName(tree.network.species[species]);
    const isEnd = side < 0;
    const text: TextShape = {
      x: isEnd ? box.right - indent : side > 0 ? box.left + indent : middle + indent / 2,
      y,
      anchor: isEnd ? 'end' : side > 0 ? undefined : 'middle',
      parts,
      size: fontSize,
      colour: is.chosen ? palette.kept : palette.text,
      isBold: is.chosen,
      title: textOfParts(parts) === whole ? undefined : whole,
    };
    const item = { kind: 'text', layer: ROW_LAYERS.name } as const;
    const marked = markName(text, is.selected, is.current, palette);
    const items: DiagramItem[] = [{ ...item, ...marked, id: `name ${species}`, classes: classesOf(is) }];
    const category = annotations.rows[species]?.category;
    if (category) {
      const x = isEnd ? box.right - 0.9 * fontSize : box.left + 0.9 * fontSize;
      items.push({ ...item, ...badge(category, { x, y }, fontSize), id: `category ${species}`, classes: 'category' });
    }
    if (leader) {
      const stroke = { colour: palette.lost, width: 0.7, dashes: [1, 2] };
      const id = `leader ${species}`;
      items.push({ kind: 'straight', id, classes: 'leader', layer: ROW_LAYERS.leader, ...leader, stroke });
    }
    return items;
  }

  private partsOf(species: number): TextShape['parts'] {
    const { fontSize, nameWidth } = this.lettering;
    return fitName(this.content.tree.network.species[species], fontSize, nameWidth);
  }

  private indentOf(species: number): number {
    return this.content.annotations.rows[species]?.category ? badgeRoom(this.lettering.fontSize) : 0;
  }

  private importanceOf(species: number): number {
    if (species === this.lettering.current) return 4;
    return this.selected.has(species) ? 3 : this.chosen.has(species) ? 2 : Number(this.mine.has(species));
  }
}

/** The marks and names of these tips, which lie among these lines. */
export function outlineTips(
  tips: readonly OutlineTip[],
  lines: readonly Segment[],
  region: Box,
  content: DrawingContent,
  lettering: OutlineLettering,
): { items: DiagramItem[]; nameBoxes: Map<number, Box> } {
  const drawer = new OutlineTips(content, lettering);
  const placed = drawer.placeNames(tips, lines, region);
  return {
    items: [...tips.flatMap((tip) => drawer.dots(tip)), ...placed.flatMap((label) => drawer.name(label))],
    nameBoxes: new Map(placed.map(({ tip, box }) => [tip.species, box])),
  };
}
