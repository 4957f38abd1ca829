import { type ReactNode, useState } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { bytesOf } from '../../../input/files/decode.ts';
import {
  type ContractFileProblem,
  MAX_CONTRACT_BYTES,
  readContractFile,
  toContractFile,
} from '../../../input/large/contractFile.ts';
import { BLANK_CONTRACT, type ContractDraft } from '../../../input/large/draft.ts';
import { useToday } from '../../../state/today.ts';
import { download } from '../../../ui/files/download.ts';
import { FileButton } from '../../../ui/files/FileButton.tsx';
import { Note } from '../../../ui/Note.tsx';
import { Example } from '../common/Example.tsx';
import { exampleContract } from '../common/exampleDrafts.ts';
import { contractFormMessages } from '../messages/contractForm.ts';
import { contractFileProblems } from '../messages/problems.ts';
import { openContract } from './edits.ts';

/** The example, and a contract's way into and out of a file. */
export function ContractFiles({ draft, shelf }: { draft: ContractDraft; shelf: ContractDraft[] }): ReactNode {
  const t = useMessages(contractFormMessages);
  const problems = useMessages(contractFileProblems);
  const format = useFormat();
  const today = useToday();
  const [refused, setRefused] = useState<{ name: string; problem: ContractFileProblem }>();

  async function open(file: File): Promise<void> {
    const read = file.size > MAX_CONTRACT_BYTES ? 'too-large' : readContractFile(await bytesOf(file));
    setRefused(typeof read === 'string' ? { name: file.name, problem: read } : undefined);
    if (typeof read !== 'string') openContract(read);
  }

  const toggleExample = (): void =>
    openContract(
      draft.invented ? (shelf.find(({ invented }) => !invented) ?? BLANK_CONTRACT) : exampleContract(format),
    );

  return (
    <>
      <Example shown={draft.invented} onToggle={toggleExample}>
        <FileButton label={t.open} name="contractFile" accept=".json" onFile={open} />
        {draft.points.length > 0 && (
          <>
            <button
              type="button"
              className="button"
              onClick={() => download(`${t.file}-${today}.json`, toContractFile(draft), 'application/json')}
            >
              {t.save}
            </button>
            <button type="button" className="button" onClick={() => openContract(BLANK_CONTRACT)}>
              {t.blank}
            </button>
          </>
        )}
      </Example>
      {refused && (
        <Note tone="warning" role="alert">
          <strong>{refused.name}:</strong> {problems[refused.problem]}
        </Note>
      )}
    </>
  );
}
