const BARE = /^[\p{L}\p{N}_./:=+-]+$/u;

/** Double quotes mean the same in every shell, Windows' too, unless the text has something that they expand. */
function forSh(arg: string): string {
  if (BARE.test(arg)) return arg;
  return /["$`\\!%]/.test(arg) ? `'${arg.replaceAll("'", "'\\''")}'` : `"${arg}"`;
}

/**
 * cmd.exe knows no single quotes, and would take \" for the end of the quoted text. It expands %NAME% even
 * within quotes and has no escape for that, so each % is followed by an expansion that gives nothing.
 * A line break would end the command, so it becomes a space.
 */
function forCmd(arg: string): string {
  if (BARE.test(arg)) return arg;
  const escaped = arg
    .replace(/\\+(?="|$)/g, '$&$&')
    .replaceAll('"', '""')
    .replace(/[\r\n]+/g, ' ');
  return `"${escaped.replaceAll('%', '%%cd:~,%')}"`;
}

/** A command as it is typed in a Unix shell, with a remark if Windows' Command Prompt needs it otherwise. */
export function typedCommand(words: readonly string[]): { text: string; remarks: string[] } {
  const [text, forWindows] = [forSh, forCmd].map((quote) => words.map(quote).join(' '));
  return { text, remarks: text === forWindows ? [] : [`In Windows' Command Prompt, type: ${forWindows}`] };
}
