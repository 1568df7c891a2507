import type { NameSettings } from '../../src-core/model/name-settings';

export function reopenName(settings: NameSettings, name: string): NameSettings {
  return { ...settings, decisions: settings.decisions?.filter((one) => one.name !== name) };
}

/** Gives a written name to these tips, or with none sets it aside. The latest decision comes first. */
export function assignName(
  settings: NameSettings,
  name: string,
  tips: readonly string[],
  leaveOut: readonly string[] = [],
): NameSettings {
  const decision = { name, tips: [...tips], ...(leaveOut.length > 0 && { leaveOut: [...leaveOut] }) };
  return { ...settings, decisions: [decision, ...(reopenName(settings, name).decisions ?? [])] };
}
