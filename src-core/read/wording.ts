const LONGEST_QUOTE = 60;

/** "1 branch", "1,200 branches". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? one : many}`;
}

/** The user's own text, in quotation marks and cut short if it would swamp a message. */
export function quoted(text: string): string {
  return `"${shortened(text)}"`;
}

export function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** "A, B and C", or "A, B, C and 4 more". Only the items that are shown are described. */
export function listed<T>(items: readonly T[], describe: (item: T) => string = String, most = 3): string {
  const shown = items.slice(0, most).map((item) => describe(item));
  if (items.length > most) shown.push(`${items.length - most} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
