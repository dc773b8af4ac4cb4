import type { FlowMedium } from '../base/medium.ts';
import type { Screen } from '../kinds/api/program.ts';
import type { ExactAmount, NodeReport } from '../model/report.ts';
import type { Settings } from '../model/scenario.ts';

export interface SlotDetails {
  /** Absent while an item or fluid slot is empty. */
  readonly resource?: string;
  readonly amount: ExactAmount;
  /** Absent where there is no limit, or where it depends on an item that is not there yet. */
  readonly capacity?: ExactAmount;
  /** What each item holds in itself. */
  readonly holds?: { readonly resource: string; readonly amount: ExactAmount };
  readonly properties?: Readonly<Record<string, number | boolean>>;
}

export interface StoreDetails {
  readonly name: string;
  readonly medium: FlowMedium;
  readonly slots: readonly SlotDetails[];
}

/** All that can be seen of one node. */
export interface NodeDetails {
  readonly report: NodeReport;
  readonly stores: readonly StoreDetails[];
  /** Settings that events have changed in this run. */
  readonly overrides?: Settings;
  /** A computer's screen, while a program runs. */
  readonly screen?: Screen;
}
