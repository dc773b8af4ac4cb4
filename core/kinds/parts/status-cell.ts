import type { Address } from '../../storage/cells.ts';
import type { NodeBuilder } from '../node-builder.ts';
import { STATUS_CODE, STATUS_LIST, type Status } from '../status.ts';

/** A cell for the outcome of the node's last turn, as a `STATUS_CODE`, and a function that reads it. */
export function statusCell(node: NodeBuilder): [cell: Address, read: () => Status] {
  const { cells } = node;
  const cell = node.cell('status', { initial: STATUS_CODE.idle });
  return [cell, () => STATUS_LIST[cells.get(cell)]];
}
