import { datesDraftOf } from '../../state/controls/ViewLink.tsx';
import { useLink } from '../../state/form/LinkForm.tsx';
import { useAddressBar } from '../../state/form/useAddressBar.ts';
import { useKeptDraft } from '../../ui/drafts.ts';

export const FORM_DRAFT = 'form';

/** Copies the form into the address and the drafts. It shows nothing, so following every key costs little. */
export function FormKeeper(): null {
  const { link, texts } = useLink();
  useAddressBar();
  useKeptDraft(FORM_DRAFT, texts);
  useKeptDraft(datesDraftOf(link.view ?? 'compare'), { from: link.from, to: link.to });
  return null;
}
