import { startsWithAid } from '../../../engine/comparison/compare.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { compareMessages } from '../messages/screen.ts';
import type { Result } from './result.ts';

/** What was compared, in a line that stands by itself on paper and in a spreadsheet. */
export function basisOf({ scenario, points, totalKwh, scaledFromDays, months, whole, format }: Result): string {
  const { language } = format;
  const t = compareMessages[language].basis;
  const fields = fieldMessages[language];
  const { customer, prices } = scenario;
  const parts = [
    terms[language].customer[customer],
    startsWithAid(scenario) && t.protected,
    customer === 'business' && scenario.exciseExempt && t.exciseExempt,
    points.length > 1 && compareMessages[language].points.count(points.length),
    format.quantity(totalKwh, 'kWh'),
    scaledFromDays && fields.scaled(scaledFromDays),
    ...new Set(points.map(({ profile }) => fields.profiles[profile].toLowerCase())),
    `${format.month(months[0]!)} – ${format.month(months.at(-1)!)}`,
    prices === 'history' ? t.history : t.held(format.day(prices)),
    whole && t.narrowed,
  ];
  return parts.filter(Boolean).join(' · ');
}
