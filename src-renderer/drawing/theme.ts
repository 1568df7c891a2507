import { mix, type Palette } from '../../src-core/output/figure/palette';

const MAGENTA = '#d8409f';

/** A canvas cannot use CSS variables, so their current values are read out. */
function readPalette(): Palette {
  const style = getComputedStyle(document.body);
  const read = (name: string): string => style.getPropertyValue(name).trim();
  return {
    surface: read('--surface'),
    text: read('--text'),
    muted: read('--text-muted'),
    kept: read('--accent'),
    lost: mix(read('--lost'), read('--text-muted'), 0.35),
    chord: mix(read('--text'), MAGENTA, 0.75),
    selection: mix(read('--surface'), read('--selected'), 0.24),
    warning: read('--warning'),
    highlight: read('--selected'),
    alarm: read('--danger'),
  };
}

/** A canvas keeps whatever font it first drew a label in, so the faces have to be there before it starts. */
export async function loadFonts(): Promise<void> {
  const font = getComputedStyle(document.body).getPropertyValue('--font');
  await Promise.allSettled(
    ['normal', 'italic'].map((style) => document.fonts.load(`${style} 12px ${font}`, 'aāạαя')),
  );
}

/** Tells the theme's palette once the fonts are there, and again at each change, until the function returned is called. */
export function followTheme(onpalette: (palette: Palette) => void): () => void {
  const scheme = matchMedia('(prefers-color-scheme: dark)');
  const tell = (): void => onpalette(readPalette());
  scheme.addEventListener('change', tell);
  void loadFonts().then(tell);
  return () => scheme.removeEventListener('change', tell);
}
