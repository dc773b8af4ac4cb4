/** A link's loss is counted in ten-thousandths, and so is the part of a unit that it has yet to take: what is `owed`. */
export const LOSS_PARTS = 10_000;

/** What is lost of `sent`. Like its inverse below, it is worked out in two parts to stay within 53 bits. */
export function lostOf(sent: number, loss: number, owed: number): number {
  const wholes = Math.floor(sent / LOSS_PARTS);
  return wholes * loss + Math.floor(((sent - wholes * LOSS_PARTS) * loss + owed) / LOSS_PARTS);
}

/** The least that must be sent for `amount` to arrive. */
export function leastToSend(amount: number, loss: number, owed: number): number {
  if (amount === 0) return 0;
  const kept = LOSS_PARTS - loss;
  const wholes = Math.floor((amount - 1) / kept);
  return wholes * LOSS_PARTS + Math.floor(((amount - 1 - wholes * kept) * LOSS_PARTS + owed) / kept) + 1;
}
