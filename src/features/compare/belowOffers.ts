/** What stands below the offers. It is one file of the build, which is asked for once the totals are shown. */
export { Charts } from './charts/Charts.tsx';
export { ConsumptionFolds } from './form/ConsumptionFolds.tsx';
export { WhatNext } from './form/WhatNext.tsx';
