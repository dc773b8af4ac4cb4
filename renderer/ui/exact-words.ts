import { formatNumber } from '../../core/base/format.ts';
import type { ExactAmount } from '../../core/model/report.ts';

/** An amount from a report with nothing rounded: `40,000`, `2.35`, `1 1/3`. It takes a decimal only where one is exact. */
export function exactWords(amount: ExactAmount): string {
  if (typeof amount === 'number') return formatNumber(amount);
  if (amount.startsWith('-')) return `-${exactWords(amount.slice(1))}`;
  const [numerator, denominator = 1n] = amount.split('/').map(BigInt);
  const whole = formatNumber(Number(numerator / denominator));
  const rest = numerator % denominator;
  if (rest === 0n) return whole;
  if (1000n % denominator === 0n)
    return `${whole}.${String((rest * 1000n) / denominator)
      .padStart(3, '0')
      .replace(/0+$/, '')}`;
  return `${whole === '0' ? '' : `${whole} `}${rest}/${denominator}`;
}
