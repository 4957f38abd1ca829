import { useMessages } from '../../../../i18n/language.ts';
import { word } from '../../../../i18n/wording.ts';
import type { Choice, TableProblem, TableRemark } from '../../../../input/measurements/table/findings.ts';
import { type GasUnit, withoutUnits } from '../../../../input/measurements/units.ts';
import { plain } from '../../../../input/plain.ts';
import { choiceMessages, findingMessages } from '../../messages/consumptionTable.ts';
import { ownConsumptionMessages } from '../../messages/ownConsumption.ts';

const MOST_LETTERS = 60;

const clipped = (text: string): string => (text.length > MOST_LETTERS ? `${text.slice(0, MOST_LETTERS)}…` : text);

interface ChoiceWords {
  /** “Stav”, sheet “2026” – meter readings in m³ */
  describe: (choice: Choice, unit?: GasUnit) => string;
  say: (findings: readonly (TableProblem | TableRemark)[]) => string;
}

export function useChoiceWords(): ChoiceWords {
  const t = useMessages(choiceMessages);
  const { units } = useMessages(ownConsumptionMessages);
  const wording = useMessages(findingMessages);
  return {
    describe({ name, sheet, figures, traits, filled }, unit = filled.diary.unit) {
      const how = [t.figures[figures](units[unit]), ...traits.map((trait) => t.traits[trait])].join(', ');
      // A heading that is only a unit would be said twice.
      const label = /[a-z\d]/.test(withoutUnits(plain(name))) && t.label(clipped(name));
      const where = [label, sheet && t.sheet(clipped(sheet))].filter(Boolean).join(', ');
      return where ? `${where} – ${how}` : how;
    },
    say: (findings) =>
      findings.map((it) => word(wording, 'text' in it ? { ...it, text: clipped(it.text) } : it)).join(' '),
  };
}
