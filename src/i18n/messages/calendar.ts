/** The date field and its calendar. */
import { defineMessages } from '../wording.ts';

export const calendarMessages = defineMessages({
  sk: {
    pattern: 'd. m. rrrr',
    calendar: 'Kalendár',
    earlier: 'Predošlý mesiac',
    later: 'Ďalší mesiac',
    weekdays: ['Po', 'Ut', 'St', 'Št', 'Pi', 'So', 'Ne'],
  },
  en: {
    pattern: 'd. m. yyyy',
    calendar: 'Calendar',
    earlier: 'Previous month',
    later: 'Next month',
    weekdays: ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'],
  },
});
