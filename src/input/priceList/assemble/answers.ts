/** What the document leaves open about its tables is asked once, and the answer serves every table that it fits. */
import type { CustomerKind, ListComponent } from '../../../engine/basics/catalogue.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { type Column, type FoundTable, kindOf, type Meaning, type Role, type Vat } from '../found.ts';
import { isOpen, isUsed } from './prices.ts';

/** Each is named by the code of its question. */
export interface Choices {
  component?: Role;
  vat?: Vat;
  customer?: CustomerKind;
  /** Where blank cells follow a price. */
  blanks?: 'same' | 'missing';
  /** Where the components do not add up to the printed total. */
  prefer?: 'total' | 'parts';
  /** Where distribution is printed, but transport or storage is not. */
  network?: 'add' | 'included';
  excise?: 'included' | 'apart';
  /** Where the document speaks of the state's aid, but its title does not say whose prices these are. */
  aid?: 'with' | 'without';
}

export interface Answers extends Choices {
  /** By the index of the table, then of the column. These overrule the document. */
  columns: Record<number, Record<number, Meaning>>;
}

export type Question =
  | { code: 'component' | 'vat' | 'customer' | 'excise' | 'aid' }
  | { code: 'blanks'; tariff: string; amount: string }
  | { code: 'prefer'; tariff: string; total: Decimal; parts: Decimal }
  | { code: 'network'; components: ListComponent[] };

interface Answered {
  tables: FoundTable[];
  questions: Question[];
  /** The tables that no such answer settles, and that need one of their own. */
  unsettled: FoundTable[];
}

const lacking = ({ columns }: FoundTable, part: keyof Meaning): Column[] =>
  columns.filter((column) => isUsed(column) && !column[part]);

/** One component fits all that lack it, unless it would give some tariff the same price twice. */
function takeOneRole(tables: readonly FoundTable[]): boolean {
  const slots = tables.flatMap((table) =>
    lacking(table, 'role').flatMap((column, at) =>
      Object.keys(column.figures).map((tariff) => [table.customers, tariff, kindOf(column) ?? at, column.vat].join()),
    ),
  );
  return slots.length > 0 && new Set(slots).size === slots.length;
}

function blanksIn(tables: readonly FoundTable[]): Question[] {
  const figures = tables.flatMap(({ columns }) => columns.filter(isUsed).flatMap((it) => Object.entries(it.figures)));
  const [tariff, figure] = figures.find(([, { repeated }]) => repeated) ?? [];
  return tariff && figure ? [{ code: 'blanks', tariff, amount: figure.amount }] : [];
}

function withoutRepeated({ figures }: Column): Column['figures'] {
  const entries = Object.entries(figures);
  return Object.fromEntries(entries.map(([tariff, it]) => [tariff, it.repeated ? { ...it, amount: '' } : it]));
}

export function applyAnswers(found: readonly FoundTable[], answers: Answers): Answered {
  const own = found.map((table, index) => ({
    ...table,
    columns: table.columns.map((column, at) => ({ ...column, ...answers.columns[index]?.[at] })),
  }));
  const asked = {
    component: takeOneRole(own),
    vat: own.some((table) => !table.mixedVat && lacking(table, 'vat').length > 0),
    customer: own.some(({ customers, columns }) => customers.length === 0 && columns.some(isUsed)),
  };
  const answered = (table: FoundTable, { component, vat, customer, blanks }: Choices): FoundTable => ({
    ...table,
    customers: table.customers.length === 0 && customer ? [customer] : table.customers,
    columns: table.columns.map((column) => ({
      ...column,
      role: column.role ?? (asked.component ? component : undefined),
      vat: column.vat ?? (table.mixedVat ? undefined : vat),
      figures: blanks === 'missing' ? withoutRepeated(column) : column.figures,
    })),
  });
  const tables = own.map((table) => answered(table, answers));
  const codes = (['component', 'vat', 'customer'] as const).filter((code) => asked[code]);
  return {
    tables,
    questions: [...codes.map((code) => ({ code })), ...blanksIn(own)],
    // Which answers will be given makes no difference to what they leave open.
    unsettled: tables.filter((table) => answered(table, { component: 'bundled', vat: 'net' }).columns.some(isOpen)),
  };
}
