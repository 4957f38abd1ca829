import { readMeasurements, type Task } from './readMeasurements.ts';

addEventListener('message', ({ data }: MessageEvent<Task>) =>
  postMessage(readMeasurements(data, (done) => postMessage(done))),
);
