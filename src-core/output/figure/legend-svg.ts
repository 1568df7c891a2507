import { scaleBar, type Scene } from '../layout/scene';
import { textWidth } from '../layout/text-width';
import { markup, type Content, type Markup } from './markup';
import { arrowSvg, chosenMark } from './network-svg';
import { FULL_SHADE, PRINT_PALETTE as INK, SHADES, strokeOf } from './palette';

const FONT_SIZE = 10.5;
const LINE_HEIGHT = 19;
const GAP = 16;

/** A sample of the drawing, about the line y = 0, and what it means. */
interface Entry {
  readonly sample: Content;
  readonly sampleWidth: number;
  readonly text: string;
}

function swatch(shade: number, x: number, length: number): Markup {
  const { colour, width } = strokeOf(shade, INK);
  return markup`<path d="M${x} 0h${length}" stroke="${colour}" stroke-width="${width}"/>`;
}

function entriesOf(scene: Scene): Entry[] {
  const ramp = SHADES.slice(1).map((shade) => swatch(shade, (shade - 1) * 4, 4.3));
  const entries: Entry[] = [
    { sample: chosenMark(4, 0), sampleWidth: 8, text: 'Chosen' },
    { sample: ramp, sampleWidth: FULL_SHADE * 4, text: 'Share of branch kept, up to 100%' },
    { sample: swatch(0, 0, 20), sampleWidth: 20, text: 'Lost' },
  ];
  if (scene.arrows.length > 0) {
    const sample = arrowSvg({ edge: 0, from: { x: 0, y: 0 }, to: { x: 28, y: 0 }, bend: 0 }, 0);
    entries.push({ sample, sampleWidth: 27, text: 'Minor hybrid edge, with inheritance probability' });
  }
  return entries;
}

/** The scale bar, the key and the caveats, wrapped to a width, from y = 0 down. */
export function legendSvg(scene: Scene, caveats: string[], width: number): { svg: Markup; height: number } {
  const lines: Markup[] = [];
  let [x, y] = [0, LINE_HEIGHT / 2];
  const bar = scaleBar(scene);
  if (bar !== undefined) {
    lines.push(
      markup`<path d="M0 ${y - 3}v6m0 -3h${bar.pixels}m0 -3v6" fill="none" stroke="${INK.text}"/><text x="${bar.pixels + 6}" y="${y + 3.6}" fill="${INK.text}">${bar.text}</text>\n`,
    );
    y += LINE_HEIGHT + 4;
  }
  const add = ({ sample, sampleWidth, text }: Entry): void => {
    const indent = sampleWidth > 0 ? sampleWidth + 6 : 0;
    const entryWidth = indent + textWidth(text, FONT_SIZE) * 0.92;
    if (x > 0 && x + entryWidth > width) [x, y] = [0, y + LINE_HEIGHT];
    lines.push(
      markup`<g transform="translate(${x} ${y})">${sample}<text x="${indent}" y="3.6">${text}</text></g>\n`,
    );
    x += entryWidth + GAP;
  };
  entriesOf(scene).forEach(add);
  x = width;
  for (const text of caveats) add({ sample: undefined, sampleWidth: 0, text });
  return {
    svg: markup`<g font-size="${FONT_SIZE}" fill="${INK.muted}">\n${lines}</g>`,
    height: y + LINE_HEIGHT / 2,
  };
}
