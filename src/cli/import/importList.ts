import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { bundledCatalogue as catalogue } from '../../catalogue/bundled.ts';
import { readListJson } from '../../catalogue/listJson.ts';
import type { PriceList } from '../../engine/basics/catalogue.ts';
import { newestListDay } from '../../engine/prices/offer.ts';
import { type PendingDocument, readImport } from '../../features/price-lists/import/pending.ts';
import { propose } from '../../features/price-lists/import/proposal.ts';
import { idFromName, listFile } from '../../features/price-lists/listFile.ts';
import { importProblems, importRemarks } from '../../features/price-lists/messages/importFindings.ts';
import { fileProblemMessages } from '../../i18n/messages/files.ts';
import { word } from '../../i18n/wording.ts';
import { readTable } from '../../input/files/readTable.ts';
import { MAX_BYTES } from '../../input/files/table.ts';
import { doubtsAbout } from '../../input/priceList/doubts.ts';
import { applyEdits } from '../../input/priceList/draft.ts';
import { onlyOne, type Remark } from '../../input/priceList/found.ts';
import { answersOf, type Flags, readFlags } from './flags.ts';
import { openQuestions, summaryOf, unusedFlags } from './report.ts';

const EXIT = { done: 0, refused: 1, asked: 3 };

interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

const stopped = (status: number, lines: string[]): Outcome => ({ status, stdout: '', stderr: lines.join('\n') });

async function open(file: string): ReturnType<typeof readImport> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new Error(`${file}: there is no such file.`);
  const { value, problem } =
    stats.size > MAX_BYTES ? { problem: { code: 'file-too-large' as const } } : await readTable(readFileSync(file));
  if (problem) throw new Error(`${file}: ${word(fileProblemMessages.en, problem)}`);
  return readImport(value.rows, { fileName: basename(file), json: value.json }, catalogue.taxes);
}

/** A new version of a bundled offer goes on under that offer's name, and is of its kind. */
function identified(list: PriceList, file: string, { offer, name }: Flags): PriceList {
  const earlier = catalogue.lists.findLast((it) => it.offer === offer && it.kind !== 'estimate');
  return {
    ...list,
    ...(earlier && { name: earlier.name, supplier: earlier.supplier, kind: earlier.kind }),
    ...(name && { name }),
    // Suppliers give their lists much the same titles, so the title would make a poor id.
    offer: offer ?? (list.offer || idFromName(name ?? basename(file).replace(/\.\w+$/, ''), catalogue.lists)),
  };
}

/** What the screen leaves to be typed in, or to be noticed, the command refuses. */
function finished(base: PriceList, found: readonly Remark[], notes: string[]): Outcome {
  const { list, problems } = applyEdits(base, {});
  const faulty = Object.keys(problems);
  const remarks = [...found, ...(faulty.length > 0 ? [] : doubtsAbout(list, catalogue.lists))];
  const said = [...new Set(remarks.map((remark) => word(importRemarks.en, remark)))];
  const has = (code: Remark['code']): boolean => remarks.some((remark) => remark.code === code);
  if (faulty.length > 0 || (has('missing-tariff') && has('unread-row'))) {
    const missing = faulty.length > 0 ? [`These are missing or cannot be right: ${faulty.join(', ')}.`] : [];
    return stopped(EXIT.refused, [...said, ...missing, 'Correct the file, or import it on the price-list screen.']);
  }
  const { text } = listFile(list);
  const checked = readListJson(text);
  if ('code' in checked) return stopped(EXIT.refused, [word(importProblems.en, checked)]);
  return { status: EXIT.done, stdout: text, stderr: [...summaryOf(list), ...said, ...notes].join('\n') };
}

function fromDocument(document: PendingDocument, file: string, flags: Flags): Outcome {
  const { days, tables } = document.findings;
  const validFrom = onlyOne(days) ?? flags['valid-from'];
  const answers = answersOf(flags, tables);
  const { assembly, base } = propose(
    { ...document, answers, validFrom },
    { catalogue, today: newestListDay(catalogue), defaultName: basename(file) },
  );
  const questions = openQuestions(assembly, answers, validFrom ? undefined : days);
  if (questions.length > 0) return stopped(EXIT.asked, [`${file} leaves something open:`, ...questions]);
  if (assembly.obstacle) return stopped(EXIT.refused, [`${file}: ${word(importProblems.en, assembly.obstacle)}`]);
  return finished(identified(base, file, flags), assembly.remarks, unusedFlags(flags, assembly.questions, base));
}

/** Flags answer what the document leaves open. They never overrule it, but for `--table`. */
export async function importList(args: string[]): Promise<Outcome> {
  const { file, flags } = readFlags(args);
  const read = await open(file);
  if ('code' in read) return stopped(EXIT.refused, [`${file}: ${word(importProblems.en, read)}`]);
  if ('findings' in read) return fromDocument(read, file, flags);
  const validFrom = read.list.validFrom || flags['valid-from'];
  if (!validFrom) return stopped(EXIT.asked, [`${file} has no first day. Answer with --valid-from DAY.`]);
  const list = identified({ ...read.list, validFrom }, file, flags);
  return finished(list, [], unusedFlags(flags, [], list));
}
