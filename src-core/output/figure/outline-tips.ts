import type { Box, Point, Segment } from '../layout/geometry';
import { rankOfSpecies, runOfOne } from '../layout/major-tree';
import { placeOutlineLabels, pointFrom, type LabelStyle, type PlacedLabel } from '../layout/outline-labels';
import type { OutlineTip } from '../layout/split-outline';
import { textWidth } from '../layout/text-width';
import { displayName } from '../wording/names';
import { fitName } from './captions';
import type { DiagramItem, DiagramMark } from './diagram';
import { markName, type DrawingContent } from './drawing-content';
import { stressedColour, stressedSpecies } from './emphasis';
import { classesOf, ROW_LAYERS } from './row-lines';
import { badge, badgeRoom, textOfParts, type TextShape } from './shapes';

/** How the names of an outline are set. */
export interface OutlineLettering extends LabelStyle {
  /** The most pixels that a name may take. */
  readonly nameWidth: number;
  /** The species that the keyboard or the search is on. */
  readonly current?: number;
}

/** The dots and names at the tips of an outline. */
export class OutlineTips {
  private readonly chosen: ReadonlySet<number>;
  private readonly stressed: ReadonlySet<number>;
  private readonly mine: ReadonlySet<number>;
  private readonly selected: ReadonlySet<number>;

  constructor(
    private readonly content: DrawingContent,
    private readonly lettering: OutlineLettering,
  ) {
    this.chosen = new Set(content.marks.chosen);
    this.stressed = new Set(stressedSpecies(content));
    this.mine = new Set(content.marks.mine);
    this.selected = new Set(content.marks.selected);
  }

  /** The pixels that a name takes, with the mark of its category. */
  widthOf(species: number): number {
    return textWidth(textOfParts(this.partsOf(species)), this.lettering.fontSize) + this.indentOf(species);
  }

  /**
   * Places the names of these tips, which are in the order of the cycle. The chosen species go first, so that no other
   * name comes between one and its dot. A name moves on being selected only if it would otherwise be left out.
   */
  placeNames(tips: readonly OutlineTip[], lines: readonly Segment[], region: Box): PlacedLabel[] {
    const wanted = tips.map((tip, i) => {
      const neighbours = [tips[(i || tips.length) - 1], tips[(i + 1) % tips.length]];
      const givesWay = !this.stressed.has(tip.species) && tips.length > 1;
      return { tip, width: this.widthOf(tip.species), neighbours: givesWay ? neighbours : [] };
    });
    const placeFirst = (isFirst: (species: number) => boolean): PlacedLabel[] => {
      wanted.sort((a, b) => Number(isFirst(b.tip.species)) - Number(isFirst(a.tip.species)));
      const labels = wanted.map((label) =>
        isFirst(label.tip.species) ? { ...label, neighbours: [] } : label,
      );
      return placeOutlineLabels(labels, lines, region, this.lettering);
    };
    const isSought = (species: number): boolean =>
      species === this.lettering.current || this.selected.has(species);
    const countSought = (labels: readonly { tip: OutlineTip }[]): number =>
      labels.filter(({ tip }) => isSought(tip.species)).length;
    const placed = placeFirst((species) => this.stressed.has(species));
    return countSought(placed) === countSought(wanted) ? placed : placeFirst(isSought);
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
      this.stressed.has(species)
        ? dot('dot', 2 / 3, { fill: stressedColour(palette) })
        : dot('tip', 0.3, { fill: palette.muted }),
      ...(this.mine.has(species) ? [dot('ring', 1, { stroke: { colour: palette.text, width: 1.5 } })] : []),
    ];
  }

  /** A name with its leader, and the mark of its Red List category at the end that is nearer to the tip. */
  name({ tip: { species }, line: { from, to }, leader }: PlacedLabel): DiagramItem[] {
    const { tree, annotations, palette } = this.content;
    const { fontSize, current } = this.lettering;
    const is = {
      name: true,
      chosen: this.chosen.has(species),
      selected: this.selected.has(species),
      current: species === current,
    };
    const heading = Math.atan2(to.y - from.y, to.x - from.x);
    const along = (pixels: number): Point => pointFrom(from, pixels, heading);
    // Text that runs to the left is turned over, so that it is never upside down.
    const isLeftward = to.x < from.x;
    const turn = (Math.round((heading * 1800) / Math.PI) / 10 + (isLeftward ? 180 : 0)) % 360;
    const parts = this.partsOf(species);
    const whole = displayName(tree.network.species[species]);
    const text: TextShape = {
      ...along(this.indentOf(species)),
      anchor: isLeftward ? 'end' : undefined,
      turn,
      parts,
      size: fontSize,
      colour: this.stressed.has(species) ? stressedColour(palette) : palette.text,
      isBold: this.stressed.has(species),
      title: textOfParts(parts) === whole ? undefined : whole,
    };
    const item = { kind: 'text', layer: ROW_LAYERS.name } as const;
    const marked = markName(text, is.selected, is.current, palette);
    const items: DiagramItem[] = [{ ...item, ...marked, id: `name ${species}`, classes: classesOf(is) }];
    const category = annotations.rows[species]?.category;
    if (category) {
      const mark = badge(category, along(0.9 * fontSize), fontSize, turn);
      items.push({ ...item, ...mark, id: `category ${species}`, classes: 'category' });
    }
    if (leader) {
      const stroke = { colour: palette.lost, width: 0.7, dashes: [1, 2.5] };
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
}
