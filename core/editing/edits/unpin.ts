import { patched } from '../../base/plain-data.ts';
import type { Pin } from '../../model/pin.ts';
import type { Scenario } from '../../model/scenario.ts';

/** The scenario without these pins, or itself if it has none of them. */
export function unpin(scenario: Scenario, goes: (pin: Pin) => boolean): Scenario {
  if (!scenario.pins?.some(goes)) return scenario;
  const pins = scenario.pins.filter((pin) => !goes(pin));
  return patched(scenario, { pins: pins.length > 0 ? pins : null });
}
