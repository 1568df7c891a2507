import type { ReportFormat } from '../../src-core/output/report/content/report-input';

export interface Format {
  readonly id: ReportFormat | 'pdf' | 'png';
  /** What the core writes for it. */
  readonly from: ReportFormat;
  readonly name: string;
  readonly purpose: string;
}

export const FORMAT_GROUPS: Record<string, readonly Format[]> = {
  Report: [
    { id: 'pdf', from: 'html', name: 'PDF report', purpose: 'To print, or to hand to a funder' },
    { id: 'html', from: 'html', name: 'Web page', purpose: 'The same report, in one HTML file' },
  ],
  Data: [
    { id: 'xlsx', from: 'xlsx', name: 'Excel workbook', purpose: 'A sheet for each table' },
    { id: 'csv', from: 'csv', name: 'CSV table', purpose: 'A row for each species' },
    { id: 'json', from: 'json', name: 'JSON data', purpose: 'Everything, for scripts' },
  ],
  Figure: [
    { id: 'svg', from: 'svg', name: 'SVG figure', purpose: 'Vectors, to edit for a paper' },
    { id: 'png', from: 'svg', name: 'PNG figure', purpose: 'A picture, for slides' },
  ],
};
