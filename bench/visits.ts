/** The link whose times are compared with the baseline's. */
export const LINK = '?kwh=15000';

/** How many times slower Lighthouse's phone is than the machine. */
export const CPU_SLOWDOWN = 4;

/** The ways in that Lighthouse is run on. */
export const ADDRESSES = ['', LINK, '?embed=1&kwh=15000', '?view=last-resort', '?utm_source=x&fbclid=y'];

/** An offer's total and a line of the monthly chart, in this release and in the baseline. */
export const TOTAL = '[data-offer="spp-dpi"][data-gross]';
export const CHART_LINE = '[data-chart="months"] [data-series] path';
