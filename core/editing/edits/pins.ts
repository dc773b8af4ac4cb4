import { type Pin, pinKey } from '../../model/pin.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Edit } from './edit.ts';
import { setTopLevel } from './top-level.ts';
import { unpin } from './unpin.ts';

/** Pins a reading, or unpins it if it is pinned. */
export function togglePin(scenario: Scenario, pin: Pin): Edit {
  const rest = unpin(scenario, (other) => pinKey(other) === pinKey(pin));
  if (rest !== scenario) return { ok: true, dropped: [], scenario: rest };
  return setTopLevel(scenario, { pins: [...(scenario.pins ?? []), pin] });
}
