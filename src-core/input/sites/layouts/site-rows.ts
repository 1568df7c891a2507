import { meansMissing } from '../../../base/arithmetic/judge-numeral';
import { valuesIn, type Body } from '../../tables/body';
import { cleanCell, textOf, type Row } from '../../tables/sheet';
import type { Plan } from '../evidence/plan';
import { Coordinates } from '../records/coordinates';
import { isTotal } from '../records/headings';
import type { RoleColumns } from '../records/options';
import type { Records } from '../records/records';
import { siteFieldReader } from '../records/site-fields';
import { Tally } from '../records/tally';

/** Reads what the rows of a table say of their sites: name, cost, status and place. */
export class SiteRows {
  private readonly unnamed = new Tally('no-site', 'Left out, for naming no site');
  private readonly totals = new Tally('totals', 'Left out as totals');
  private readonly coordinates: Coordinates | undefined;
  private readonly siteOfRow: number[] = [];
  private readonly withFields: ReturnType<typeof siteFieldReader> | undefined;
  /** Among the codes of countries, NA is Namibia, and 0 is what a spreadsheet makes of a blank. */
  private readonly hasCountryCodes: boolean;
  /** The last filled cell of each column that names sites. */
  private readonly above: string[] = [];
  /** The site of each name as written, or what the name is counted under instead. */
  private readonly known = new Map<string, number | Tally>();

  constructor(
    private readonly body: Body,
    private readonly columns: RoleColumns,
    private readonly records: Records,
    private readonly naming: Pick<Plan, 'siteParts' | 'fillDown'> = { siteParts: [], fillDown: false },
  ) {
    const { x, y, cost, status, keep, exclude } = columns;
    if (x !== undefined && y !== undefined) this.coordinates = new Coordinates(body, [x, y]);
    if ((cost ?? status ?? keep ?? exclude) !== undefined)
      this.withFields = siteFieldReader(body, columns, records.notices);
    const names = valuesIn(body, columns.site).filter((text) => text !== 'NA');
    this.hasCountryCodes =
      names.filter((text) => /^[A-Z]{2}(?: ?[,;|]|$)/.test(text)).length > 0.8 * names.length;
  }

  private identify(written: string): number | Tally {
    const name = cleanCell(written);
    if (isTotal(name)) return this.totals;
    const isMissing = this.hasCountryCodes
      ? name !== 'NA' && (name === '0' || meansMissing(name))
      : meansMissing(name);
    if (isMissing) return this.unnamed;
    if (name === 'NA')
      this.records.notices.push({
        code: 'namibia',
        message: 'NA is read as Namibia, not as a missing value.',
      });
    return this.records.sites.numberOf(name);
  }

  private cellIn(row: Row, column: number): string {
    const text = textOf(row, column);
    if (!this.naming.fillDown) return text;
    if (text.trim() !== '') this.above[column] = text;
    return this.above[column] ?? '';
  }

  /** A number or a letter alone says little, so it follows its heading: "Block 2 plot 2". */
  private joinedName(row: Row, columns: readonly number[]): string {
    const cells = columns.map((column) => this.cellIn(row, column).trim());
    if (cells.every(meansMissing)) return '';
    const label = (text: string, at: number): string =>
      /^(?:[\d.]+|\p{L})$/u.test(text) ? `${this.body.headings[columns[at]] ?? ''} ${text}` : text;
    return cells.map(label).join(' ');
  }

  /** The cells of a raster come with coordinates alone, and are named by them. */
  private nameIn(row: Row): string {
    const { site, x, y } = this.columns;
    if (site !== undefined) {
      const { siteParts } = this.naming;
      return siteParts.length === 0 ? this.cellIn(row, site) : this.joinedName(row, [site, ...siteParts]);
    }
    const place = [x, y].map((column) => textOf(row, column).trim().replace(',', '.'));
    return place.some(meansMissing) ? '' : `x${place[0]}_y${place[1]}`;
  }

  /** The number of the row's site, or -1 if the row is left out. */
  read(row: Row, written = this.nameIn(row)): number {
    let site = this.known.get(written);
    if (site === undefined) this.known.set(structuredClone(written), (site = this.identify(written)));
    if (typeof site !== 'number') return (site.add(row.line), -1);
    if (this.withFields) this.records.details[site] = this.withFields(this.records.siteAt(site), row);
    if (this.coordinates) {
      this.coordinates.add(row);
      this.siteOfRow.push(site);
    }
    return site;
  }

  finish(degrees: boolean | undefined): void {
    const { records, coordinates } = this;
    records.notices.push(...this.unnamed.notices, ...this.totals.notices);
    if (coordinates === undefined) return;
    const isDegrees = coordinates.settle(degrees, 'Not used for the map');
    records.map = {
      geometry: coordinates.meansBy(this.siteOfRow, records.sites.names.length, isDegrees),
      isDegrees,
    };
    records.notices.push(...coordinates.notices);
  }
}
