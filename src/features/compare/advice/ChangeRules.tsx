import type { ReactNode } from 'react';
import { nextTariffChange } from '../../../engine/comparison/tariffAdvice.ts';
import { useMessages } from '../../../i18n/language.ts';
import { DayField } from '../../../state/fields/DayField.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { tariffAdviceMessages } from '../messages/tariffAdvice.ts';
import type { Result } from '../result/result.ts';

export function ChangeRules({ result: { quotes, scenario, format } }: { result: Result }): ReactNode {
  const t = useMessages(tariffAdviceMessages);
  const { tariffSince } = useLink().link;
  const from = tariffSince && nextTariffChange(tariffSince);
  const clauses = quotes.flatMap(({ list: { name, rules } }) =>
    rules?.tariffChange ? t.clause(format.text(name), rules.tariffChange.clause) : [],
  );
  return (
    <div className="space-y-2 border-t border-line pt-2 text-sm">
      <h3 className="text-base">{t.when}</h3>
      <p>
        {t.rule} {clauses.length > 0 && <span className="text-muted">{t.sources(clauses.join(', '))}</span>}
      </p>
      <div className="max-w-sm">
        <DayField name="tariffSince" label={t.since} />
      </div>
      <p role="status" className="font-medium">
        {from && (
          <NamedFigure name="tariff-change-from" value={from}>
            {(from <= scenario.today ? t.allowedNow : t.allowedFrom)(format.day(from))}
          </NamedFigure>
        )}
      </p>
    </div>
  );
}
