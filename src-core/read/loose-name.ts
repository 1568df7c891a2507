/** What is left of a name without its case, spacing, underscores and style of quotes. */
export function looseName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-―]/g, '-')
    .replace(/[\s_]+/g, ' ')
    .trim()
    .replace(/^(['"])(.*)\1$|^'(?=[=+@-])/, '$2');
}
