/** What is left of a name without its case, spacing, underscores and style of quotes. */
export function looseName(name: string): string {
  if (/^[a-z\d.]+(?:[_ ][a-z\d.]+)*$/i.test(name)) return name.toLowerCase().replaceAll('_', ' ');
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-―]/g, '-')
    .replace(/[\s_]+/g, ' ')
    .trim()
    .replace(/^(['"])(.*)\1$|^'(?=[=+@-])/, '$2');
}
