import { InputError } from '../../base/input-error';
import type { Attachment } from '../../model/attachment';
import type { Completion, Scope } from '../../model/completion';
import { complete } from '../completion/complete';
import { renameTips, tipLabels } from '../completion/rename';
import { restricts } from '../completion/scope';
import { describeResolution } from '../names/describe-resolution';
import { Renaming } from '../names/renaming';
import { matchWritten } from '../names/resolve-names';
import type { Draft } from '../networks/draft/draft';
import { calibrate, requireCalibratable, type CalibrationOptions } from './calibrate';
import type { Diagnostics } from './diagnostics';
import type { DistanceData } from './distance-data';
import { namesToMatch } from './individuals';
import type { DataChoices } from './observe';
import type { Watch } from './task';

export interface FitRequest extends Pick<CalibrationOptions, 'leaveOut' | 'rootAge' | 'unit'> {
  readonly files: Attachment;
}

export interface Fitted {
  /** The completion with the fit, and without the lengths that were set by hand. */
  readonly completion: Completion;
  readonly diagnostics: Diagnostics;
}

/** What would give the stored fit again. */
export function requestOf({ files, leaveOut, fit }: NonNullable<Completion['calibration']>): FitRequest {
  return { files, leaveOut, rootAge: fit.scaledTo?.age, unit: fit.scaledTo?.unit };
}

/** The names in the data follow the study's name settings. Several individuals may stand for one tip. */
export function dataChoices(
  draft: Draft,
  completion: Completion,
  data: DistanceData,
  leaveOut: FitRequest['leaveOut'],
): DataChoices & { notices: ReturnType<typeof describeResolution> } {
  const { tips, matching } = new Renaming(tipLabels(draft), completion.names);
  const names = namesToMatch(data, tips);
  const nameOf = new Map(data.labels.map((label, at) => [label, names[at]]));
  // A distance belongs to one tip.
  const found = matchWritten(
    [...new Set(names)],
    tips,
    { ...matching, several: undefined },
    { mayShare: true },
  );
  return {
    speciesOf: (label) => tips[found.matches.get(nameOf.get(label) ?? label)?.tips[0] ?? -1],
    outgroup: renameTips(draft, completion).completion.outgroup,
    leaveOut,
    notices: describeResolution(found, tips),
  };
}

/**
 * Fits the whole network where the data cover it, as the outgroup sets the genes' rates even if it is then left
 * out. Otherwise it fits the part that is studied. Gives nothing if stopped.
 */
export function fitCompletion(
  draft: Draft,
  given: Completion,
  data: DistanceData,
  { files, leaveOut, rootAge, unit }: FitRequest,
  watch: Watch = {},
): Fitted | undefined {
  const edits = given.edits?.flatMap(({ edge, probability }) =>
    probability === undefined ? [] : { edge, probability },
  );
  const completion = { ...given, edits };
  const { notices, ...choices } = dataChoices(draft, completion, data, leaveOut);
  const fitPart = (scope: Scope | undefined): Fitted | undefined => {
    const completed = complete(draft, { ...completion, scope });
    requireCalibratable(completed);
    const found = calibrate(completed.network, data, { ...choices, ...watch, rootAge, unit });
    if (found === undefined) return undefined;
    const fit = { ...found.calibration, notices: [...found.calibration.notices, ...notices] };
    if (scope !== undefined && rootAge !== undefined) {
      const message =
        'Only the species of the study were fitted, so the given age is that of their own root.';
      fit.notices.push({ code: 'root-of-scope', message });
    }
    return {
      completion: { ...completion, calibration: { fit, files, leaveOut, scope } },
      diagnostics: found.diagnostics,
    };
  };
  try {
    return fitPart(undefined);
  } catch (error) {
    const mayFitPart =
      error instanceof InputError && ['no-distance', 'calibration-size'].includes(error.fault.code);
    if (mayFitPart && restricts(completion.scope)) return fitPart(completion.scope);
    throw error;
  }
}
