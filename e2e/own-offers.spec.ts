import { downloaded, expect, offer, test, unfold } from './support/test.ts';
import { button, expectAccessible, saveOffer, savedCards } from './support/own.ts';

const FOLD = 'Porovnať moju cenu';

test('two fields, with VAT and in cents, make an offer and a net link', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('?kwh=15000');
  await unfold(page, FOLD);
  await page.getByLabel('Zadávam ceny s DPH').check();
  await page.getByLabel('Mesačný poplatok s DPH').fill('8,8806');
  await page.getByLabel('Cena je uvedená v').selectOption('cent');
  await page.getByLabel('Cena za kWh s DPH').fill('7,3062');
  await expect(offer(page, 'own')).toHaveAttribute('data-gross', '1202.50');
  await expect(page).toHaveURL(/ownFixed=7\.22&ownRate=0\.0594&/);
  await page.reload();
  await unfold(page, 'Upraviť moju cenu');
  await expect(page.getByLabel('Cena za kWh s DPH')).toHaveValue('7,3062');
  await expectAccessible(page);
});

test('59 €/kWh gets a question about the unit', async ({ page }) => {
  await page.goto('?kwh=15000&ownFixed=0&ownRate=59');
  await button(page, 'Má to byť 59 €/MWh').click();
  await expect(offer(page, 'own')).toHaveAttribute('data-net', '885.00');
});

test('the trader’s part gets network charges, and a bonus counts once', async ({ page }) => {
  await page.goto('?kwh=15000&ownFixed=1.5&ownRate=0.0507&open=own');
  await page.getByLabel('Je to len cena obchodníka').check();
  await expect(offer(page, 'own')).toHaveAttribute('data-gross', '1434.04');
  await expect(offer(page, 'own')).toContainText(/skladovanie sme doplnili.*1\.\s5\.\s2026/);
  await unfold(page, 'Názov, bonus');
  await page.getByLabel('Jednorazový bonus').fill('100');
  await expect(offer(page, 'own')).toHaveAttribute('data-gross', '1311.04');
});

test('offers are saved, marked, edited, deleted and brought back, in two tabs', async ({ page, context }) => {
  await page.goto('?kwh=15000&theme=dark');
  const other = await context.newPage();
  await other.goto('?kwh=15000');
  await unfold(page, FOLD);
  await saveOffer(page, '10', '0,06', '<b>=1+1</b>');
  await saveOffer(page, '10', '0,055');
  await page.getByLabel('Moja súčasná ponuka').selectOption({ label: '<b>=1+1</b>' });
  // 15 000 × 0.005 × 1.23
  await expect(savedCards(other).first()).toHaveAttribute('data-saving', '92.25');
  await expect(page.locator('[data-verdict]')).toContainText(/^<b>=1\+1<\/b>.*o 92,25\s€ lacnejšie než vaša zmluva/);

  await button(page, 'Upraviť: Ponuka 1').click();
  await page.getByRole('listitem').getByLabel('Mesačný poplatok').fill('0');
  await expectAccessible(page);
  await button(page, 'Uložiť zmeny').click();
  await expect(savedCards(page).first()).toHaveAttribute('data-net', '825.00');

  await button(page, 'Odstrániť: <b>').click();
  await expect(savedCards(other)).toHaveCount(1);
  await page.keyboard.press('Enter');
  await page.reload();
  await expect(page.locator('[data-current]')).toContainText('<b>=1+1</b>');
});

test('a name stays text in the export', async ({ page }) => {
  await page.goto('?ownFixed=1&ownRate=0.06&ownName=%3D1%2B1');
  expect(await downloaded(page, 'Stiahnuť CSV')).toContain(`"'=1+1"`);
});

test('a copied link carries saved offers, and leaves the receiver’s alone', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('?kwh=15000');
  await unfold(page, FOLD);
  await saveOffer(page, '10', '0,06', 'Odosielateľ');
  await page.getByLabel('Moja súčasná ponuka').selectOption({ label: 'Odosielateľ' });
  await button(page, 'Kopírovať odkaz').click();
  await expect(page.getByText('Skopírované.')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await button(page, 'Odstrániť: Odosielateľ').click();
  await saveOffer(page, '5', '0,07', 'Príjemca');
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  const before = await stored();
  await page.goto(link);
  await expect(page.locator('[data-current]')).toHaveAttribute('data-net', '1020.00');
  await expect(savedCards(page)).toContainText('Príjemca');
  expect(await stored()).toBe(before);
});

test('full storage is reported, and the offer is still compared', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await page.goto('?kwh=15000');
  await unfold(page, FOLD);
  await saveOffer(page, '10', '0,06');
  await expect(page.getByText('Prehliadač už nemá miesto')).toBeVisible();
  await expect(savedCards(page)).toHaveCount(1);
});

test('everything is backed up, erased and restored, unreadable data included', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('./');
  await page.evaluate(() => localStorage.setItem('plynomer:own-offers', '{broken'));
  await page.reload();
  await expect(page.getByText('odložili bokom')).toBeVisible();
  await unfold(page, FOLD);
  await saveOffer(page, '10', '0,06');
  await page.getByRole('link', { name: 'Uložené údaje' }).click();
  const backup = await downloaded(page, 'Stiahnuť zálohu');
  expect(backup).toContain('{broken');

  await button(page, 'Vymazať všetko').click();
  await expectAccessible(page);
  await button(page, 'Áno, vymazať').click();
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('plynomer:');

  const open = (text) =>
    page.getByLabel('Súbor so zálohou').setInputFiles({ name: 'a.json', mimeType: '', buffer: Buffer.from(text) });
  await open('{}');
  await expect(page.getByText('Toto nie je záloha')).toBeVisible();
  await open(backup);
  await button(page, 'Obnoviť').click();
  await expect(page.getByText('Nedá sa prečítať')).toBeVisible();
  await page.getByRole('link', { name: 'Porovnanie' }).click();
  await expect(savedCards(page)).toContainText('Ponuka 1');
});

test('a backup is opened by a button in the language of the page', async ({ page }) => {
  await page.goto('?view=my-data');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Otvoriť súbor').click()]);
  await chooser.setFiles({ name: 'a.json', mimeType: '', buffer: Buffer.from('{}') });
  await expect(button(page, 'Otvoriť súbor')).toHaveAccessibleDescription(/Toto nie je záloha/);
});
