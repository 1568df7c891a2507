import type { Page } from '@playwright/test';
import { expect, test as base } from '../support/app';

export { expect };

/** The window as a user meets it: by role and name. */
export function ui(page: Page) {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const budget = page.getByRole('region', { name: 'Budget' });
  const count = page.getByRole('spinbutton', { name: 'Number of species' });
  /** Waits until the answer on show is the one for the present settings. */
  const settled = () => expect(budget).toHaveAttribute('aria-busy', 'false');
  return {
    button,
    budget,
    count,
    settled,
    title: page.getByRole('banner').getByRole('heading'),
    score: page.getByTestId('score'),
    proof: page.getByTestId('proof'),
    chosen: page.getByTestId('chosen-species'),
    alert: page.getByRole('alert'),
    status: page.getByRole('status'),
    notes: button(/^Check file/),
    list: (name: string) => page.getByRole('list', { name, exact: true }).getByRole('listitem'),
    tab: (name: string) => page.getByRole('tab', { name }).click(),
    async example(title: string) {
      await button(new RegExp(`^${title}`)).click();
      await settled();
    },
    async setCount(k: number) {
      await count.fill(String(k));
      await settled();
    },
    /** Types into a field that takes its value on Enter. */
    async enter(label: string | RegExp, text: string) {
      const field = page.getByRole('textbox', { name: label, exact: true }).first();
      await field.fill(text);
      await field.press('Enter');
    },
    /** By the start of its name, such as `PDF`. */
    async export(format: string) {
      await button('Export').click();
      await page
        .getByRole('dialog')
        .getByRole('button', { name: new RegExp(`^${format}`) })
        .click();
    },
  };
}

type Ui = ReturnType<typeof ui> & {
  page: Page;
  /** Writes a file, opens it and returns its path. */
  open(text: string, name?: string): Promise<string>;
};

export const test = base.extend<{ window: Ui }>({
  async window({ app, write }, use) {
    const window = ui(app.page);
    async function open(text: string, name = 'fish.nwk') {
      const path = write(name, text);
      await app.open(path);
      await expect(window.title).toHaveText(name);
      return path;
    }
    await use({ ...window, page: app.page, open });
  },
});
