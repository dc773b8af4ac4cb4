import type { ComponentType, ReactElement } from 'react';

let installed: readonly object[] = [];

/** Called once by the shell, before anything is drawn. Parts keep the order of their features. */
export function installFeatures(features: readonly object[]): void {
  installed = features;
}

/** Gives a frame the way to read its slots. `Slots` names them, each with the list that a feature may put there. */
export function slotsOf<Slots>(): <Name extends keyof Slots>(slot: Name) => NonNullable<Slots[Name]> {
  return (slot) => (installed as Slots[]).flatMap((feature) => feature[slot] ?? []) as NonNullable<Slots[typeof slot]>;
}

export type Views<Props = object> = readonly ComponentType<Props>[];

export function drawParts<Props extends object>(parts: Views<Props>, props: NoInfer<Props>): ReactElement[] {
  // biome-ignore lint/suspicious/noArrayIndexKey: a slot's parts never change.
  return parts.map((Part, index) => <Part key={index} {...props} />);
}
