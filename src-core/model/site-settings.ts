import type { Numeral } from '../base/arithmetic/numeral';
import type { Attachment } from './attachment';
import type { MissingCosts } from './missing-costs';
import type { OccurrenceOptions, ShapeOptions, SiteTableOptions } from './site-options';
import type { Site } from './sites';
import type { Status } from './species-fields';

/** What the user typed of a site. It comes before what the files say, and `free` lifts their status. */
export interface SiteEdit {
  readonly name: string;
  readonly cost?: Numeral;
  readonly status?: Status | 'free';
}

export interface SiteSettings {
  readonly occurrences: Attachment & { readonly options?: OccurrenceOptions };
  readonly table?: Attachment & { readonly options?: SiteTableOptions };
  readonly shapes?: Attachment & { readonly options?: ShapeOptions };
  readonly edits?: readonly SiteEdit[];
  /** Absent until the user is asked. */
  readonly missingCosts?: MissingCosts;
}

export function withSiteEdits(sites: readonly Site[], edits: readonly SiteEdit[] = []): readonly Site[] {
  if (edits.length === 0) return sites;
  const editOf = new Map(edits.map((edit) => [edit.name, edit]));
  return sites.map((site) => {
    const { cost = site.cost, status = site.status } = editOf.get(site.name) ?? {};
    return { name: site.name, cost, status: status === 'free' ? undefined : status };
  });
}
