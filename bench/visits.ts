/** The ways in that are measured. */
export const ADDRESSES = ['', '?kwh=15000', '?embed=1&kwh=15000', '?view=last-resort', '?utm_source=x&fbclid=y'];

/** An element that holds a total, on the comparison or on last resort, in this release and in the baseline. */
export const TOTAL = '[data-offer="spp-dpi"][data-gross], [data-figure="gross"]';
