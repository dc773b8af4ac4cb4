import type { Scenario } from '../../../../core/model/scenario.ts';
import { markAnswer } from '../../../../core/teaching/mark.ts';

self.onmessage = ({ data }: MessageEvent<{ start: Scenario; answer: Scenario }>): void =>
  self.postMessage(markAnswer(data.start, data.answer));
