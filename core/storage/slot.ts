import type { Address } from './cells.ts';

/**
 * A run of cells that holds an amount of one resource, at the offsets below.
 * A slot also serves as a *sample*: it names what is to be moved, even when it is empty.
 */
export type Slot = Address;

export const AMOUNT = 0;
/** An index into `Resources`. It outlasts the amount. */
export const RESOURCE = 1;
/** A slot holds the resource's `SIZE`, but no more than `MOST` and no less than `LEAST`. */
export const MOST = 2;
export const LEAST = 3;
/** For an item slot, the cell that holds the last tick on which its node's items changed; else 0. */
export const CHANGE_STAMP = 4;
/** How many times `SIZE` it holds: more than 1 where several furnaces or machines share it. */
export const STACKS = 5;
/** An item's stack size, or the burn time of the fuel that heat came from. */
export const SIZE = 6;
/** What each item holds in itself, as a battery item or a portable tank does. */
export const HELD_AMOUNT = 7;
export const HELD_RESOURCE = 8;
/** The first of the fluid properties: those of the fluid, or of the fluid that each item holds. */
export const PROPERTIES = 9;
