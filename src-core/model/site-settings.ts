import type { Attachment } from './attachment';
import type { LayerKind } from './gridding-options';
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
  /** What rasters and polygons were found to say of each site. */
  readonly layers?: { readonly [kind in LayerKind]?: Attachment };
  readonly edits?: readonly SiteEdit[];
  /** What became of the edits when the sites were last changed for others. */
  readonly carried?: string;
  /** Absent until the user is asked. */
  readonly missingCosts?: MissingCosts;
}

/** The settings that the occurrences are read by. */
export type OccurrenceSettings = Pick<SiteSettings, 'occurrences' | 'shapes' | 'crs'>;

/** Every file that the settings name. */
export function siteAttachments({
  occurrences,
  table,
  shapes,
  reserves,
  layers = {},
}: SiteSettings): Attachment[] {
  return [occurrences, table, shapes, reserves, ...Object.values(layers)].filter(
    (file) => file !== undefined,
  );
}

/** What was said of some sites by name, as it holds for other sites on the same ground. */
export interface CarriedMarks {
  readonly edits: readonly SiteEdit[];
  readonly selection: readonly string[];
  /** What became of them, for the user. */
  readonly message: string;
  /** The files that named the earlier sites. What they said is now among the edits. */
  readonly replaced?: readonly ('table' | 'reserves')[];
}

export function withCarried(
  settings: SiteSettings,
  { edits, message, replaced = [] }: CarriedMarks,
): SiteSettings {
  return {
    ...settings,
    ...Object.fromEntries(replaced.map((part) => [part, undefined])),
    edits,
    carried: message || undefined,
  };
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
