import { FIGURE_WIDTH } from '../../figure/figure';
import { markup } from '../../figure/markup';
import { PRINT_PALETTE as INK } from '../../figure/palette';

/** The pixels that the margins leave of an A4 page, less a little for rounding. */
export const PAGE_HEIGHT = 1005;
const RULE = '#dde4e4';
const AMBER = '#8f5300';
const TINT = '#f3f6f6';

/** One sheet for screen and paper. On paper the first page has a fixed height, and its figure gives way to its text. */
export const STYLE = markup`
@page { size: A4; margin: 14mm 15mm 16mm; }
* { box-sizing: border-box; }
html { color-scheme: light; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body { margin: 0; color: ${INK.text}; font: 12px/1.5 system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
@media screen {
  html { background: #eef2f2; }
  body { max-width: ${FIGURE_WIDTH + 112}px; margin: 24px auto; padding: 48px 56px; background: #fff; font-size: 14px; box-shadow: 0 1px 10px #1020221f; }
}
@media screen and (max-width: 700px) { body { margin: 0; padding: 20px 16px; } }
h1, h2, .answer, .key dd { font-family: Georgia, 'Times New Roman', serif; font-weight: 400; font-variant-numeric: lining-nums; }
h1 { margin: 12px 0 4px; font-size: 25px; line-height: 1.2; letter-spacing: -0.015em; text-wrap: balance; }
h2 { margin: 26px 0 6px; font-size: 17px; line-height: 1.3; break-after: avoid; }
p { margin: 6px 0; orphans: 3; widows: 3; }
.masthead { display: flex; gap: 24px; justify-content: space-between; margin: 0; padding-bottom: 5px; border-bottom: 2px solid ${INK.kept}; }
.masthead > :last-child { white-space: nowrap; }
.author { margin: 0 0 4px; color: ${INK.muted}; }
.answer { margin: 8px 0 0; color: ${INK.kept}; font-size: 17px; line-height: 1.3; }
.key { display: flex; margin: 6px 0; padding: 7px 0; border-block: 1px solid ${RULE}; }
.key div { display: flex; flex: 1; flex-direction: column-reverse; justify-content: flex-end; padding-right: 10px; }
.key div + div { padding-left: 12px; border-left: 1px solid ${RULE}; }
.key dd { margin: 0; font-size: 21px; line-height: 1.25; }
.key div:first-child dd { color: ${INK.kept}; }
.key dt { color: ${INK.muted}; font-size: 10px; line-height: 1.3; }
.muted, figcaption { color: ${INK.muted}; font-size: 0.9em; }
.lead { break-inside: avoid; break-after: avoid; }
.after { break-before: avoid; }
.whole { break-inside: avoid; }
.names > span { display: inline-block; }
.numbered { display: inline-block; min-width: 15px; padding: 0 2px; border-radius: 8px; background: ${INK.kept}; color: #fff; font-size: 8.5px; font-weight: 700; line-height: 15px; text-align: center; vertical-align: 1px; }
.caveats { margin: 6px 0; padding-left: 10px; border-left: 3px solid ${INK.kept}; font-size: 0.92em; line-height: 1.45; }
.caveats p { margin: 2px 0; }
.optimal strong { color: ${INK.kept}; }
.doubtful { border-color: ${AMBER}; }
.bounded strong, .warning strong { color: ${AMBER}; }
.category { display: inline-block; min-width: 21px; padding: 0 3px; border-radius: 3px; font-size: 8.5px; font-weight: 700; line-height: 13px; text-align: center; vertical-align: 1px; white-space: nowrap; }
figure { margin: 8px 0 0; break-inside: avoid; }
figure.strips { break-inside: auto; }
figcaption { margin-top: 4px; line-height: 1.4; }
figure svg { display: block; max-width: 100%; height: auto; margin-inline: auto; break-inside: avoid; }
table { width: 100%; margin: 6px 0; border-collapse: collapse; font-size: 0.9em; line-height: 1.35; }
table + table { margin-top: 14px; }
th, td { padding: 3px 10px 3px 0; border-bottom: 1px solid #e9eded; text-align: left; vertical-align: top; }
tr > :last-child { padding-right: 0; }
thead th { border-color: ${INK.muted}; color: ${INK.muted}; font-weight: 400; vertical-align: bottom; overflow-wrap: normal; }
tbody th { font-weight: inherit; }
tr { break-inside: avoid; }
.number { width: 1%; padding-left: 8px; text-align: right; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
.even .number { width: 13%; }
.rank { width: 1%; color: ${INK.muted}; text-align: right; white-space: nowrap; }
.number + :not(.number) { padding-left: 10px; }
.name { min-width: 165px; }
.prose { min-width: 170px; }
.share { width: 22%; }
.share span { display: block; height: 7px; margin-top: 4px; background: #e9eded; }
.share span span { margin: 0; background: ${INK.kept}; }
.name:has(+ :last-child) { width: 30%; }
.site { width: 1%; min-width: 110px; }
.halves { display: grid; grid-template-columns: repeat(auto-fill, minmax(290px, 1fr)); column-gap: 24px; align-items: start; break-inside: avoid; }
.facts td { white-space: pre-line; }
.facts th { width: 110px; color: ${INK.muted}; }
ul { margin: 6px 0; padding-left: 18px; }
li { margin: 3px 0; }
.references { padding: 0; list-style: none; }
.references li { padding-left: 18px; text-indent: -18px; break-inside: avoid; }
pre { margin: 6px 0; padding: 8px 10px; background: ${TINT}; font: 10.5px/1.5 ui-monospace, Consolas, 'DejaVu Sans Mono', monospace; white-space: pre-wrap; }
@media print {
  .first { display: flex; flex-direction: column; height: ${PAGE_HEIGHT}px; break-after: page; }
  .first > p { margin-block: 3px; }
  .first > .masthead { margin: 0; }
  .first > .answer { margin-top: 8px; }
  .first figure { display: flex; flex: 0 1 auto; flex-direction: column; min-height: 0; }
  .first figure svg { flex: 0 1 auto; min-height: 0; }
  .first + section h2, .appendices > :first-child h2 { margin-top: 0; }
  .appendices { break-before: page; }
}
`;
