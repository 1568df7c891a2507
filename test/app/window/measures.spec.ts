import { lookInBothThemes } from './look';
import { expect, test } from './window';

test('says how far the set falls below the best under each measure', async ({ app, window }) => {
  const { page } = window;
  const question = page.getByText('Does the measure matter?');
  const rows = page.getByRole('table', { name: 'The set under each measure' }).locator('tbody tr');
  await window.open('((Asp:1,Bream:1):1,Cod:2);', 'tree.nwk');
  await expect(window.proof).toHaveText('Proved optimal');
  await expect(question).toHaveCount(0);

  // Asp scores 10 under every measure. The hybrid's two paths are 12 and 4 long, so it scores 16 under all-paths
  // PD, 12 under max-tree PD, and 8 on average.
  await window.open('((Asp:4,(Dab:0)#H1:6::0.5):6,(#H1:2::0.5,Cod:1):2);');
  await window.setCount(1);
  await expect(rows).toHaveCount(0);
  await question.click();
  await expect(page.getByTestId('measures')).toContainText('under all-paths PD, by 38%');
  await expect(rows).toHaveText(
    [
      /^Network-PD\s+10.00\s+10.00\s+optimal/,
      /^All-paths PD\s+10.00\s+16.00\s+38%/,
      /^Max-tree PD\s+10.00\s+12.00\s+17%/,
      /^Average-tree PD\s+10.00\s+10.00\s+optimal/,
      /^Min-tree PD\s+10.00\s+scored only/,
    ],
    { useInnerText: true },
  );
  await lookInBothThemes(app, 'measures');

  await window.setCount(3);
  await expect(page.getByTestId('measures')).toContainText('This set is optimal under');
});
