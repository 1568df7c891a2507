/** A text as searches compare it: across case, accents and underscores. */
export function searchable(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mn}/gu, '')
    .replaceAll('_', ' ')
    .toLowerCase()
    .trim();
}

/** A test of names against typed text. */
export function matcher(query: string): (name: string) => boolean {
  const wanted = searchable(query);
  return (name) => wanted === '' || searchable(name).includes(wanted);
}
