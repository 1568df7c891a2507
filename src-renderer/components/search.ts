const plain = (text: string): string => text.toLowerCase().replaceAll('_', ' ');

/** A test of names against typed text, across case and underscores. */
export function matcher(query: string): (name: string) => boolean {
  const wanted = plain(query).trim();
  return (name) => wanted === '' || plain(name).includes(wanted);
}
