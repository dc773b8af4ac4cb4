import { forecast } from '../../../../core/analysis/forecast.ts';
import type { Snapshot } from '../../../../core/engine/simulation.ts';

self.onmessage = ({ data }: MessageEvent<{ snapshot: Snapshot }>): void => self.postMessage(forecast(data.snapshot));
