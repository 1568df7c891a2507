import { scaleLinear } from 'd3-scale';
import { formatShare, shareOf } from '../../base/words/numbers';
import { capitalise } from '../../base/words/words';
import { pluralNoun } from '../../model/candidate-kinds';
import { curveChart, type CurveData } from './curve-chart';
import { FIGURE_WIDTH, FONT_FAMILY } from './figure';
import { markup, type Markup } from './markup';
import { PRINT_PALETTE } from './palette';

const HEIGHT = 240;
const PLOT = { left: 56, top: 10, right: FIGURE_WIDTH - 150, bottom: HEIGHT - 38 };
/** A brown and a violet that readers with any colour blindness can tell from teal. */
const GREEDY = '#b8620a';
const RANKED = '#6f42a8';

const SERIES = [
  { key: 'best', name: 'Best choice', colour: PRINT_PALETTE.kept, width: 3, dashes: 'none' },
  { key: 'greedy', name: 'Greedy choice', colour: GREEDY, width: 1.3, dashes: '5 4' },
  { key: 'list', name: 'Top of EDGE2 list', colour: RANKED, width: 1.6, dashes: '8 3 2 3' },
  { key: 'richest', name: 'Richest sites', colour: RANKED, width: 1.6, dashes: '8 3 2 3' },
  { key: 'random', name: 'Random choice', colour: PRINT_PALETTE.muted, width: 1.4, dashes: '1.5 3' },
] as const;

/** The curve for a report, with the answer marked. */
export function curveSvg(data: CurveData, answer: { budget: number; score: number }): Markup {
  const { floor = 0, noun = 'species' } = data;
  const highest = Math.max(answer.score, data.points.at(-1)?.upperBound ?? 0);
  // The chart ends at a round share just above the curve.
  const shares = scaleLinear(
    [0, Math.min(shareOf(highest - floor, data.total - floor), 1) || 1],
    [PLOT.bottom, PLOT.top],
  ).nice(5);
  const top = floor + shares.domain()[1] * (data.total - floor);
  const { x, place, xTicks, paths } = curveChart({ ...data, total: top }, PLOT);
  const yTicks = shares
    .ticks(5)
    .map((share) => ({ at: shares(share), text: shares.tickFormat(5, '~%')(share) }));
  const quantity = data.floor === undefined ? 'Diversity kept' : 'Expected loss averted';
  const mark = place(Math.min(answer.budget, x.domain()[1]), answer.score);
  const keyAt = (i: number): Markup => markup`translate(${PLOT.right + 20} ${PLOT.top + 8 + 20 * i})`;
  const series = SERIES.filter(({ key }) => paths[key] !== '').map(
    ({ key, name, colour, width, dashes }, i) => {
      const stroke = markup`fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dashes}" stroke-linejoin="round"`;
      return markup`<path d="${paths[key]}" ${stroke}/><g transform="${keyAt(i)}"><path d="M0 0h23" ${stroke}/><text x="30" y="4">${name}</text></g>\n`;
    },
  );
  const doubt = markup`<g fill="${PRINT_PALETTE.kept}" opacity="0.25"><path d="${paths.doubt}"/><path transform="${keyAt(series.length)}" d="M0 -5h23v10h-23z"/></g><text transform="${keyAt(series.length)}" x="30" y="4">Not ruled out</text>`;
  const isHigh = mark.y < PLOT.top + 22;
  const isLeft = mark.x < PLOT.left + 50;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${FIGURE_WIDTH}" height="${HEIGHT}" viewBox="0 0 ${FIGURE_WIDTH} ${HEIGHT}" font-family="${FONT_FAMILY}" font-size="11" fill="${PRINT_PALETTE.muted}" role="img">
<title>${quantity} against the budget</title>
<text transform="translate(10 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)" text-anchor="middle">${quantity}</text>
${yTicks.map(({ at, text }) => markup`<path d="M${PLOT.left} ${at}H${PLOT.right}" stroke="#e3e8e8"/><text x="${PLOT.left - 7}" y="${at + 4}" text-anchor="end">${text}</text>`)}
${xTicks.map(({ at, text }) => markup`<path d="M${at} ${PLOT.bottom}v4" stroke="${PRINT_PALETTE.lost}"/><text x="${at}" y="${PLOT.bottom + 17}" text-anchor="middle">${text}</text>`)}
<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 4}" text-anchor="middle">${data.kind === 'count' ? `${capitalise(pluralNoun(noun))} protected` : 'Budget'}</text>
${paths.doubt !== '' && doubt}
${series}<path d="M${mark.x} ${PLOT.bottom}V${mark.y}" stroke="${PRINT_PALETTE.kept}" stroke-width="0.8"/>
<circle cx="${mark.x}" cy="${mark.y}" r="4.5" fill="${PRINT_PALETTE.kept}" stroke="${PRINT_PALETTE.surface}" stroke-width="1.5"/>
<text x="${mark.x + (isLeft ? 9 : -7)}" y="${mark.y + (isHigh || isLeft ? 16 : -7)}" text-anchor="${isLeft ? 'start' : 'end'}" font-weight="bold" fill="${PRINT_PALETTE.kept}" stroke="${PRINT_PALETTE.surface}" stroke-width="3" paint-order="stroke">${formatShare(shareOf(answer.score - floor, data.total - floor))}</text>
</svg>`;
}
