import { FIGURE_WIDTH } from '../../figure/figure';
import { markup } from '../../figure/markup';
import { PRINT_PALETTE as INK } from '../../figure/palette';

/** One sheet for screen and paper. The page is A4, and the text block also fits US Letter. */
export const STYLE = markup`
@page { size: A4; margin: 16mm 15mm 18mm; }
* { box-sizing: border-box; }
html { color-scheme: light; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body { margin: 0; color: ${INK.text}; font: 13px/1.5 system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
@media screen {
  html { background: #eef2f2; }
  body { max-width: ${FIGURE_WIDTH + 112}px; margin: 24px auto; padding: 48px 56px; background: #fff; font-size: 14px; box-shadow: 0 1px 10px #1020221f; }
}
@media screen and (max-width: 700px) { body { margin: 0; padding: 20px 16px; } }
h1 { margin: 4px 0 6px; font-size: 24px; line-height: 1.25; letter-spacing: -0.01em; }
h2 { margin: 24px 0 6px; padding-bottom: 3px; border-bottom: 1px solid #dfe5e5; font-size: 16px; break-after: avoid; }
p { margin: 6px 0; orphans: 3; widows: 3; }
.muted { color: ${INK.muted}; font-size: 12px; }
.lead { break-inside: avoid; break-after: avoid; }
.whole { break-inside: avoid; }
.latin { font-style: italic; }
.names { display: flex; flex-wrap: wrap; gap: 5px; margin: 10px 0; padding: 0; list-style: none; }
.names li { padding: 2px 10px; border-radius: 12px; background: #e2f3f1; color: #095f5b; font-weight: 600; break-inside: avoid; }
.proof { margin: 10px 0 6px; padding: 2px 0 2px 10px; border-left: 3px solid ${INK.kept}; break-inside: avoid; }
.proof strong { color: ${INK.kept}; }
.bounded { border-color: #8f5300; }
.bounded strong { color: #8f5300; }
.assumption { padding: 6px 10px; border-radius: 6px; background: #f3f6f6; break-inside: avoid; }
.warning { background: #fdf1dc; }
.warning strong { color: #8f5300; }
figure { margin: 6px 0 0; }
svg { display: block; max-width: 100%; height: auto; break-inside: avoid; }
table { width: 100%; margin: 6px 0; border-collapse: collapse; font-size: 12px; line-height: 1.35; }
th, td { padding: 3px 10px 3px 0; border-bottom: 1px solid #e9eded; text-align: left; vertical-align: top; }
thead th { border-color: ${INK.lost}; color: ${INK.muted}; font-weight: 600; vertical-align: bottom; overflow-wrap: normal; }
tbody th { font-weight: inherit; }
tr { break-inside: avoid; }
.number { width: 1%; padding-left: 6px; text-align: right; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
.number + :not(.number) { padding-left: 10px; }
.name { min-width: 150px; }
.prose { width: 42%; min-width: 190px; }
.halves { display: grid; grid-template-columns: repeat(auto-fill, minmax(290px, 1fr)); column-gap: 24px; align-items: start; break-inside: avoid; }
.facts th { width: 110px; color: ${INK.muted}; }
ul.notes { margin: 6px 0; padding-left: 18px; }
ul.notes li { margin: 3px 0; }
pre { margin: 6px 0; padding: 8px 10px; border-radius: 6px; background: #f3f6f6; font: 11.5px/1.5 ui-monospace, Consolas, 'DejaVu Sans Mono', monospace; white-space: pre-wrap; }
`;
