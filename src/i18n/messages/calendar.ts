/** The date field and its calendar. */
import { defineMessages } from '../wording.ts';

export const calendarMessages = defineMessages({
  sk: {
    pattern: 'd. m. rrrr',
    calendar: 'Kalendár',
    weekdays: ['Ne', 'Po', 'Ut', 'St', 'Št', 'Pi', 'So'],
  },
  en: {
    pattern: 'd. m. yyyy',
    calendar: 'Calendar',
    weekdays: ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'],
  },
});
