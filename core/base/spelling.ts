import { distance } from 'fastest-levenshtein';
import { quote } from './problem.ts';

const MOST_LISTED = 8;

/** One spelling for `maxLinks`, `max_links` and `Max Links`. */
export function folded(word: string): string {
  return word.toLowerCase().replace(/[\s_-]+/g, '');
}

/** The known word that this is, but for letter case and separators. */
export function sameWord(word: string, known: readonly string[]): string | undefined {
  const plain = folded(word);
  return known.find((each) => folded(each) === plain);
}

function withoutNamespace(id: string): string {
  return id.slice(id.indexOf(':') + 1).toLowerCase();
}

function nearMiss(word: string, known: Iterable<string>): string | undefined {
  const typed = withoutNamespace(word);
  let nearest: string | undefined;
  let least = typed.length < 4 ? 2 : typed.length < 10 ? 3 : 4;
  for (const candidate of known) {
    const plain = withoutNamespace(candidate);
    if (Math.abs(plain.length - typed.length) >= least) continue;
    const apart = distance(typed, plain);
    // Two letters are much of a short word, so it must at least start alike.
    const isNear = apart < typed.length && (apart < 2 || typed.length > 6 || typed[0] === plain[0]);
    if (apart < least && isNear) [nearest, least] = [candidate, apart];
  }
  return nearest;
}

/** A sentence to append, such as ` Did you mean "battery"?`, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const guess = nearMiss(word, known);
  return guess === undefined ? '' : ` Did you mean ${quote(guess)}?`;
}

/** Like `didYouMean`, but without a near miss it lists the words, if they are few. */
export function suggestOrList(word: string, known: readonly string[]): string {
  const listed = known.length > 0 && known.length <= MOST_LISTED ? ` Use one of: ${known.join(', ')}.` : '';
  return didYouMean(word, known) || listed;
}
