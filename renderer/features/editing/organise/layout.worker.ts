import { tidyLayout } from '../../../../core/editing/layout/tidy.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';

self.onmessage = ({ data }: MessageEvent<Scenario>): void => self.postMessage(tidyLayout(data));
