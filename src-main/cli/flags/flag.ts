import { Help, Option, type Command } from 'commander';

export function flag<Value>(
  syntax: string,
  help: string,
  values?: readonly string[] | ((text: string, earlier: Value) => Value),
): Option {
  const option = new Option(syntax, help);
  if (values === undefined) return option;
  return typeof values === 'function' ? option.argParser(values) : option.choices(values);
}

const headings = new Map<Option, string>();

/** Lists the options under a heading in the help. */
export function group(heading: string, options: readonly Option[]): readonly Option[] {
  for (const option of options) headings.set(option, heading);
  return options;
}

/** The usual help, with the options that have a heading after the others. */
export function formatHelp(command: Command, helper: Help): string {
  const width = helper.padWidth(command, helper);
  const options = helper.visibleOptions(command);
  const ungrouped: Help = Object.assign(Object.create(helper), {
    padWidth: () => width,
    visibleOptions: () => options.filter((option) => !headings.has(option)),
  });
  const line = (option: Option): string =>
    helper.formatItem(helper.optionTerm(option), width, helper.optionDescription(option), helper);
  const groups = [...new Set(options.flatMap((option) => headings.get(option) ?? []))].map((heading) =>
    [`${heading}:`, ...options.filter((option) => headings.get(option) === heading).map(line), ''].join('\n'),
  );
  return [Help.prototype.formatHelp.call(helper, command, ungrouped), ...groups].join('\n');
}
