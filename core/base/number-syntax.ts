import Fraction from 'fraction.js';

/** Its message completes a sentence that starts with the text that was typed. */
export class NumberError extends Error {}

/** Far past any amount that a run can count, and small enough that no text takes long to read. */
const MAX_EXPONENT = 40;

const DIGITS = String.raw`\d+(?:[.,'_]\d+| \d{3}(?!\d))*`;
const LITERAL = new RegExp(String.raw`^ ?(${DIGITS}\.?|[.,]\d+)(?:e([+-]?\d+))?`);
const MIXED = /^ ?(\d+(?: \d{3})*) (?!0)(\d+) ?\/ ?(\d+)(?![.,\de])/;
const GROUPED = /^([1-9]\d{0,2}([.,'_ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

export function notANumber(): NumberError {
  return new NumberError('is not a number');
}

/** Lower case, with one spelling for each sign and single spaces. `1½` becomes `1 1/2`. */
export function plainSpelling(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/[²³¹⁰-⁹]/g, '^')
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replaceAll('⁄', '/')
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** The digits before and after the decimal mark, whichever marks were used for it and for thousands. */
function splitDigits(digits: string): [whole: string, decimals: string] {
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const asDecimal = Number(digits.replace(',', '.'));
    throw new NumberError(`could mean ${digits.replace(',', '')} or ${asDecimal}; write the one you mean`);
  }
  const simple = /^(\d*)(?:[.,](\d*))?$/.exec(digits);
  if (simple) return [simple[1], simple[2] ?? ''];
  const grouped = GROUPED.exec(digits);
  if (grouped) return [grouped[1].replace(/\D/g, ''), grouped[3] ?? ''];
  throw notANumber();
}

function divide(numerator: Fraction, denominator: Fraction): Fraction {
  if (denominator.n === 0n) throw new NumberError('divides by zero');
  return numerator.div(denominator);
}

/** Reads a sum of numbers, fractions and brackets from the start of a text in plain spelling. */
export class NumberScanner {
  /** What has not been read: after `sum`, the unit. */
  rest: string;

  constructor(text: string) {
    this.rest = text;
  }

  sum(): Fraction {
    let total = this.take(/^ ?([+-])/)?.[1] === '-' ? this.term().neg() : this.term();
    for (let sign = this.take(/^ ?([+-])/); sign; sign = this.take(/^ ?([+-])/)) {
      total = sign[1] === '-' ? total.sub(this.term()) : total.add(this.term());
    }
    return total;
  }

  private term(): Fraction {
    if (this.take(/^ ?\(/)) {
      const inner = this.sum();
      if (!this.take(/^ ?\)/)) throw new NumberError('has a bracket that is not closed');
      return inner;
    }
    const mixed = MIXED.exec(this.rest);
    // Only a proper fraction makes a mixed number, so "1 500/3" is five hundred.
    if (mixed && BigInt(mixed[2]) < BigInt(mixed[3])) {
      this.take(MIXED);
      return new Fraction(BigInt(mixed[2]), BigInt(mixed[3])).add(BigInt(splitDigits(mixed[1])[0]));
    }
    const value = this.literal();
    return this.take(/^ ?\/(?= ?[\d.,])/) ? divide(value, this.literal()) : value;
  }

  private literal(): Fraction {
    const match = this.take(LITERAL);
    if (!match) throw notANumber();
    const [whole, decimals] = splitDigits(match[1]);
    const exponent = Number(match[2] ?? 0);
    if (Math.abs(exponent) > MAX_EXPONENT) throw new NumberError(exponent > 0 ? 'is too large' : 'is too small');
    const value = new Fraction(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
    const scale = 10n ** BigInt(Math.abs(exponent));
    return exponent < 0 ? value.div(scale) : value.mul(scale);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length);
    return match;
  }
}
