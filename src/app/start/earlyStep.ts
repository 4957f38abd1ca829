/** `boot.js` numbers the controls that were used before they could work, in the order of their last use. */
export const EARLY_STEP = 'data-early-step';
