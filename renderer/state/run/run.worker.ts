import type { RunMessage } from '../../../core/run/protocol.ts';
import { serveRun } from '../../../core/run/serve-run.ts';

const handle = serveRun((frame) => self.postMessage(frame, { transfer: [frame.readings.buffer] }));

self.onmessage = ({ data }: MessageEvent<RunMessage>): void => handle(data);
