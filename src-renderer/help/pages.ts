import { Marked } from 'marked';

const TEXTS = import.meta.glob<string>(['../../docs/*.md', '!**/benchmarks.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const IMAGES = import.meta.glob<string>('../../docs/images/*.png', {
  query: '?url',
  import: 'default',
  eager: true,
});

const inDocs = (path: string): string => `../../docs/${path}`;

/** The title of a page, which is its first line. */
export const pageTitle = (file: string): string => TEXTS[inDocs(file)].split('\n', 1)[0].replace('# ', '');

interface HelpPage {
  readonly html: string;
  readonly sections: readonly { readonly id: string; readonly title: string }[];
}

/** A page of the manual, from the same Markdown as docs/. A link that leads out of the app is left as text. */
export function renderPage(file: string): HelpPage {
  const sections: HelpPage['sections'][number][] = [];
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'image') token.href = IMAGES[inDocs(token.href)] ?? '';
    },
    renderer: {
      heading({ text, tokens, depth }) {
        const title = text.replaceAll('`', '');
        const id = title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-');
        if (depth === 2) sections.push({ id, title });
        return `<h${depth} id="help-${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const [target] = href.split('#');
        return target === '' || inDocs(target) in TEXTS ? false : this.parser.parseInline(tokens);
      },
    },
  });
  return { html: marked.parse(TEXTS[inDocs(file)], { async: false }), sections };
}
