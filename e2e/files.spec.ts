import { utils, write } from '@e965/xlsx';
import { printed } from './support/files.ts';
import { expect, test } from './support/test.ts';

const TITLE = 'Celková cena bez DPH platná od 1. 12. 2026';

function saved(bookType, fee) {
  const sheet = utils.aoa_to_sheet([[TITLE], ['Tarifa', '€/mes.', '€/kWh'], ['D1', fee, 0.085], ['D2', null, 0.066]]);
  sheet['!merges'] = ['A1:C1', 'B3:B4'].map(utils.decode_range);
  return write(utils.book_new(sheet), { type: 'buffer', bookType });
}

test('XLS, ODS and a PDF with footnotes and wrapped cells are read in the browser', async ({ page, context }) => {
  const pdf = await printed(
    context,
    `<p>${TITLE}<table cellpadding="8" width="460">
    <tr><td>Tarifa<td width="90">Ročný odber (kWh)<td>Fixná mesačná sadzba (€/mes.)<td>Sadzba za odobratý plyn (€/kWh)
    <tr><td>D1<td>0 – 2 138<td>4,00<td>0,0850
    <tr><td>D2<sup>1</sup><td>nad 2 138 – 18 173<td>7,35<sup>2</sup><td>0,0660</table>`,
  );
  await page.goto('./?view=price-lists');
  for (const [buffer, fee] of [
    [saved('biff8', 1.25), '1,25'],
    [saved('ods', 2.75), '2,75'],
    [pdf, '7,35'],
  ]) {
    await page.locator('[data-opens="price-list"]').setInputFiles({ name: 'cennik', mimeType: '', buffer });
    await expect(page.getByLabel('D2, €/mes.')).toHaveValue(fee);
  }
});
