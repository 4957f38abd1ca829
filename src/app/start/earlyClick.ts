/** `boot.js` marks a button that was pressed before it could work. */
export const EARLY_CLICK = 'data-early-click';
