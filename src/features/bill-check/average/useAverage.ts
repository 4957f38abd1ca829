import { useMemo } from 'react';
import type { NoPrice } from '../../../engine/basics/notices.ts';
import { type AveragePrice, averagePrice, type ThreeFigures } from '../../../engine/invoice/averagePrice.ts';
import { type Audit, gasFiguresOf } from '../../../engine/invoice/printed/audit.ts';
import { useFormat } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { decimalOf } from '../../../input/invoice/transcript.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { buyerOf } from '../../../state/form/scenario.ts';
import type { Link } from '../../../state/link/parameters.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { averageRefusals, type NoAverage } from '../messages/average.ts';

export interface AverageState {
  average?: AveragePrice;
  refusal?: { code: string; message: string };
}

function figuresIn({ from, to, usedKwh, billed, restNet }: Link): ThreeFigures | NoAverage {
  const [kwh, gross] = [decimalOf(usedKwh), decimalOf(billed)];
  if (restNet) return { code: 'shared-total' };
  if (!from || !to) return { code: (from ?? to ?? kwh ?? gross) ? 'need-period' : 'need-invoice' };
  if (!kwh || !gross) return { code: kwh ? 'need-billed' : 'need-kwh' };
  return { period: { from, to }, kwh, gross };
}

/** Nothing unless it is `wanted`. Lines that add up tell the gas from add-ons and other parts, so their `audit` comes first. */
export function useAverage(wanted: boolean, audit?: Audit): AverageState {
  const { link } = useLink();
  const catalogue = useCatalogue();
  const today = useToday();
  const { language } = useFormat();
  return useMemo(() => {
    if (!wanted) return {};
    const figures = audit?.complete ? gasFiguresOf(audit) : figuresIn(link);
    const average = 'code' in figures ? figures : averagePrice(catalogue, buyerOf(link, today), figures);
    if (!('code' in average)) return { average };
    const message = word<NoAverage | NoPrice>({ ...noticeMessages[language], ...averageRefusals[language] }, average);
    return { refusal: { code: average.code, message } };
  }, [wanted, audit, link, catalogue, today, language]);
}
