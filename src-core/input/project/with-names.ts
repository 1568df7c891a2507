import type { Scope } from '../../model/completion';
import type { NameSettings } from '../../model/name-settings';
import type { Study } from '../../model/study';
import { fingerprintOf } from '../calibration/apply-calibration';
import { fittedNetwork } from '../calibration/complete-calibrated';
import { complete } from '../completion/complete';
import { Renaming } from '../names/renaming';
import type { Draft } from '../networks/draft/draft';
import { placesOf } from './rematch';

/** A study knows tips by their names, so all that it says of a tip follows when a table of names renames it. */
export function withNames(study: Study, draft: Draft, labels: readonly string[], names: NameSettings): Study {
  const old = study.completion;
  const [before, after] = [old.names, names].map((settings) => new Renaming(labels, settings).tips);
  const changed = new Map(
    before.flatMap((name, tip) => (name === after[tip] ? [] : [[name, after[tip]] as const])),
  );
  if (changed.size === 0) return { ...study, completion: { ...old, names } };

  const rename = (name: string): string => changed.get(name) ?? name;
  const renameScope = (scope: Scope | undefined): Scope | undefined =>
    scope && Object.fromEntries(Object.entries(scope).map(([rule, tips]) => [rule, tips?.map(rename)]));
  const decisions = names.decisions?.map(({ name, tips, leaveOut }) => ({
    name,
    tips: tips.map(rename),
    leaveOut: leaveOut?.map(rename),
  }));
  const completion = {
    ...old,
    names: { ...names, decisions },
    outgroup: old.outgroup?.map(rename),
    scope: renameScope(old.scope),
  };
  if (old.calibration !== undefined) {
    const scope = renameScope(old.calibration.scope);
    const { fit } = old.calibration;
    const fingerprint = fittedNetwork(draft, old, old.calibration)
      ? fingerprintOf(complete(draft, { ...completion, scope }).network)
      : fit.fingerprint;
    completion.calibration = { ...old.calibration, scope, fit: { ...fit, fingerprint } };
  }
  return {
    ...study,
    completion,
    species: study.species.map((row) => ({ ...row, name: rename(row.name) })),
    selection: study.selection.map(rename),
    tables: study.tables?.map((table) => ({
      ...table,
      moved: [...placesOf(table)].flatMap(([name, tips]) =>
        tips.length === 0 ? [] : { name, tips: tips.map(rename) },
      ),
    })),
  };
}
