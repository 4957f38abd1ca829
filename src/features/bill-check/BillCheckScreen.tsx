import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { shellMessages } from '../../i18n/messages/shell.ts';

export default function BillCheckScreen(): ReactNode {
  return <h1>{useMessages(shellMessages).views['bill-check']}</h1>;
}
