import { mix, type Palette } from '../../src-core/output/figure/palette';

export interface DrawingTheme extends Palette {
  readonly selection: string;
  readonly warning: string;
  readonly highlight: string;
  readonly font: string;
}

const [AMBER, MAGENTA] = ['#f59300', '#d8409f'];

/** A canvas cannot use CSS variables, so their current values are read out. */
export function readTheme(element: Element): DrawingTheme {
  const style = getComputedStyle(element);
  const read = (name: string): string => style.getPropertyValue(name).trim();
  return {
    surface: read('--surface'),
    text: read('--text'),
    muted: read('--text-muted'),
    kept: read('--accent'),
    lost: mix(read('--lost'), read('--text-muted'), 0.35),
    chord: mix(read('--text'), MAGENTA, 0.75),
    selection: mix(read('--surface'), read('--accent'), 0.24),
    warning: read('--warning'),
    highlight: mix(read('--warning'), AMBER, 0.6),
    font: read('--font'),
  };
}

/** A canvas keeps whatever font it first drew a label in, so the faces have to be there before it starts. */
export async function loadFonts({ font }: DrawingTheme): Promise<void> {
  await Promise.allSettled(
    ['normal', 'italic'].map((style) => document.fonts.load(`${style} 12px ${font}`, 'aāạαя')),
  );
}

/** Tells the theme once its fonts are there, and again at each change, until the function returned is called. */
export function followTheme(element: Element, ontheme: (theme: DrawingTheme) => void): () => void {
  const scheme = matchMedia('(prefers-color-scheme: dark)');
  const tell = (): void => void (element.isConnected && ontheme(readTheme(element)));
  scheme.addEventListener('change', tell);
  void loadFonts(readTheme(element)).then(tell);
  return () => scheme.removeEventListener('change', tell);
}
