import type { Attachment } from '../../model/attachment';
import type { Source, Study } from '../../model/study';

/** The files of each attachment, keyed by its id. */
export type Attachments = ReadonlyMap<string, Source>;

/** The study with another id for each of its attachments. */
export function withAttachmentIds(study: Study, idOf: (id: string) => string): Study {
  const renamed = <Kind extends Attachment>(one: Kind): Kind => ({ ...one, id: idOf(one.id) });
  const { sites, completion } = study;
  const { calibration } = completion;
  return {
    ...study,
    ...(sites && {
      sites: {
        ...sites,
        occurrences: renamed(sites.occurrences),
        ...(sites.table && { table: renamed(sites.table) }),
        ...(sites.shapes && { shapes: renamed(sites.shapes) }),
        ...(sites.reserves && { reserves: renamed(sites.reserves) }),
        ...(sites.layers && {
          layers: Object.fromEntries(
            Object.entries(sites.layers).map(([kind, layer]) => [kind, renamed(layer)]),
          ),
        }),
      },
    }),
    ...(calibration && {
      completion: { ...completion, calibration: { ...calibration, files: renamed(calibration.files) } },
    }),
  };
}

export function attachmentIds(study: Study): string[] {
  const ids = new Set<string>();
  withAttachmentIds(study, (id) => (ids.add(id), id));
  return [...ids];
}

/** What is left of a study whose attachments cannot be had. */
export function withoutAttachments(study: Study): Study {
  return {
    ...study,
    sites: undefined,
    choose: undefined,
    completion: { ...study.completion, calibration: undefined },
  };
}
