import { defineMessages } from '../../../i18n/wording.ts';

export const pointMessages = defineMessages({
  sk: {
    intro: 'Odberné miesto je jeden plynomer. Spotrebu prvého zadajte hore, ďalších sem.',
    blank: 'Zadajte jeho ročnú spotrebu. Prázdne miesto nepočítame.',
    more: 'Tarifa a priebeh spotreby',
    add: 'Pridať odberné miesto',
    full: (count: number) => `Najviac ${count} odberných miest`,
    notEntitled: (total: string, limit: string) =>
      `Spolu odoberáte ${total}. Nárok na regulovanú cenu pre nízku spotrebu má len firma, ktorá na všetkých miestach minie najviac ${limit}.`,
  },
  en: {
    intro: 'A supply point is one meter. Enter the first one’s consumption above and the others here.',
    blank: 'Enter its yearly consumption. A blank point is not counted.',
    more: 'Tariff and seasonal pattern',
    add: 'Add a supply point',
    full: (count) => `At most ${count} supply points`,
    notEntitled: (total, limit) =>
      `You take ${total} in all. On the ground of consumption, only a business with up to ${limit} over all its points can ask for a regulated price.`,
  },
});
