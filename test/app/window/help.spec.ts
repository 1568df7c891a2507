import { expect, test } from './window';

test('Help shows the guide with its pictures, and follows links within the manual', async ({
  app,
  window,
}) => {
  const article = window.page.getByRole('article');
  await app.menu('guide');
  await expect(article.getByRole('heading', { level: 1 })).toHaveText('Choose species from a network');
  const widths = () =>
    article.getByRole('img').evaluateAll((images) => images.map((image) => image.naturalWidth));
  await expect.poll(async () => [...new Set(await widths())]).toEqual([1440]);
  await window.button('Keyboard').click();
  await expect(article.getByRole('heading', { name: 'Keyboard' })).toBeInViewport();

  await article.getByRole('link', { name: 'report', exact: true }).click();
  await expect(article.getByRole('heading', { level: 1 })).toHaveText('Reports');
  await window.button('Choose species from a network').click();
  await expect(article.getByRole('heading', { level: 1 })).toHaveText('Choose species from a network');

  await article.getByRole('link', { name: 'choose sites' }).click();
  await expect(article.getByRole('heading', { level: 1 })).toHaveText('Choose sites');
});
