import type { Attachment } from './attachment';
import type { MissingCosts } from './missing-costs';
import type { TargetRule } from './range-target';
import { blankWordOf, bySiteField, type SiteValues, type TypedSiteValues } from './site-fields';
import type { OccurrenceOptions, ShapeOptions, SiteTableOptions } from './site-options';
import type { Site } from './sites';

/** What the user typed of a site. It comes before what the files say. */
export interface SiteEdit extends TypedSiteValues {
  readonly name: string;
}

export interface SiteSettings extends TargetRule {
  readonly occurrences: Attachment & { readonly options?: OccurrenceOptions };
  readonly table?: Attachment & { readonly options?: SiteTableOptions };
  readonly shapes?: Attachment & { readonly options?: ShapeOptions };
  /** The coordinate system of x and y in the occurrences and the table, such as "EPSG:32735". Shapes have their own. */
  readonly crs?: string;
  /** The file that says which sites are already protected. */
  readonly reserves?: Attachment;
  readonly edits?: readonly SiteEdit[];
  /** Absent until the user is asked. */
  readonly missingCosts?: MissingCosts;
}

export function withSiteEdits(sites: readonly Site[], edits: readonly SiteEdit[] = []): readonly Site[] {
  if (edits.length === 0) return sites;
  const editOf = new Map(edits.map((edit) => [edit.name, edit]));
  return sites.map((site) => {
    const edit = editOf.get(site.name);
    if (edit === undefined) return site;
    const values = bySiteField((field) => {
      const value = edit[field] ?? site[field];
      return value === blankWordOf(field) ? undefined : value;
    });
    return { ...site, ...(values as SiteValues) };
  });
}
