import { tidyLayout } from '../../core/scenario/layout/tidy.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';

self.onmessage = ({ data }: MessageEvent<Scenario>): void => self.postMessage(tidyLayout(data));
