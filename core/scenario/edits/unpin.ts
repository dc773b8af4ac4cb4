import type { Pin } from '../pin.ts';
import { patched } from '../plain-data.ts';
import type { Scenario } from '../scenario.ts';

/** The scenario without these pins, or itself if it has none of them. */
export function unpin(scenario: Scenario, goes: (pin: Pin) => boolean): Scenario {
  if (!scenario.pins?.some(goes)) return scenario;
  const pins = scenario.pins.filter((pin) => !goes(pin));
  return patched(scenario, { pins: pins.length > 0 ? pins : null });
}
