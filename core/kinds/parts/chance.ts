import Fraction from 'fraction.js';
import type { NodeBuilder } from '../api/node-builder.ts';

const ALWAYS = (): boolean => true;

/**
 * A function that says whether a chance comes up on this craft. Without a seed the chance accumulates, so that 0.8
 * gives exactly 4 in every 5. With one it is rolled, from a stream that depends only on the seed, the node and `name`.
 */
export function chanceOf(node: NodeBuilder, name: string, chance = 1): () => boolean {
  if (chance === 1) return ALWAYS;
  const { cells, seed } = node;
  if (seed === undefined) {
    const { n, d } = new Fraction(chance);
    const [step, whole] = [Number(n), Number(d)];
    const owed = node.cell(`${name} owed in ${whole}`, { resetBy: ['recipe'] });
    return () => {
      const sum = cells.get(owed) + step;
      cells.set(owed, sum % whole);
      return sum >= whole;
    };
  }
  const stream = node.cell(`${name} stream ${seed}`, { initial: hash(`${seed} ${node.id} ${name}`) });
  return () => {
    cells.set(stream, (cells.get(stream) + 0x9e3779b9) | 0);
    return scramble(cells.get(stream)) < chance * 2 ** 32;
  };
}

function hash(text: string): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = scramble(sum ^ text.charCodeAt(index)) + index;
  return sum | 0;
}

/** Spreads a 32-bit number evenly over 0 to 2^32 − 1. The state must fit one cell, which rules out a library. */
function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
