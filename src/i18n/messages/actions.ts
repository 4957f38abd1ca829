/** Buttons that several screens share. They load with the first one that needs them. */
import { defineMessages } from '../wording.ts';

export const actionMessages = defineMessages({
  sk: { edit: 'Upraviť', cancel: 'Zrušiť', remove: 'Odstrániť', undo: 'Vrátiť späť' },
  en: { edit: 'Edit', cancel: 'Cancel', remove: 'Remove', undo: 'Undo' },
});
