import type Fraction from 'fraction.js';
import { fullId } from '../../base/id.ts';
import type { Period } from '../../base/period.ts';
import { PERIODS } from '../../base/period.ts';
import { didYouMean } from '../../base/spelling.ts';
import { readFluidAmount, readNumber, type Typed } from '../../base/typed-number.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { GoodRate } from '../../model/plan-request.ts';
import { type Good, type GoodMedium, goodName, goodOf, idOf, mediumOf, modOf } from './good.ts';

/** Items or buckets per tick, exactly. */
export function rateOf({ good, amount, per }: GoodRate): Typed<Fraction> {
  const plain = mediumOf(good) === 'item' ? readNumber(amount, 'items') : undefined;
  if (plain && !plain.ok) return plain;
  const exact = readFluidAmount(amount.replace(/items?\s*$/i, ''));
  if (!exact.ok) return exact;
  if (exact.value.lte(0)) return { ok: false, reason: 'it must be more than 0' };
  return { ok: true, value: exact.value.div(PERIODS[per].ticks) };
}

/** An item or fluid by its id or its name, singular or plural. `item` or `fluid` may stand before an id. */
export function readGood(text: string, catalog: Catalog, media: GoodMedium[] = ['item', 'fluid']): Typed<Good> {
  const goods = media.flatMap((medium) =>
    (medium === 'item' ? catalog.itemIds : catalog.fluidIds).map((id) => goodOf(medium, id)),
  );
  const typed = text.trim().toLowerCase();
  const names = goods.map((good) => goodName(good, catalog).toLowerCase());
  for (const word of [typed, typed.replace(/s$/, ''), typed.replace(/es$/, ''), typed.replace(/ies$/, 'y')]) {
    const id = fullId(word);
    const all = goods.filter((good, index) => idOf(good) === id || names[index] === word || good === word);
    // The sample machines' goods give way to a real mod's.
    const real = all.filter((good) => modOf(idOf(good)) !== 'tickworks');
    const found = real.length > 0 ? real : all;
    if (found.length === 1) return { ok: true, value: found[0] };
    if (found.length === 0) continue;
    const ids = found.map(idOf);
    const choices = new Set(ids).size < ids.length ? found : ids;
    return { ok: false, reason: `"${text.trim()}" could mean ${choices.join(' or ')}. Write the one that you want.` };
  }
  return { ok: false, reason: `There is no ${media.join(' or ')} "${text.trim()}".${didYouMean(typed, names)}` };
}

const PERIOD_WORDS: Readonly<Record<Period, RegExp>> = {
  tick: /^t(ick)?$/i,
  second: /^s(ec|econd)?$/i,
  minute: /^min(ute)?$/i,
  hour: /^h(our)?$/i,
};
const PHRASE =
  /^([^\p{L}]+?(?:e\d+|[kMG])??)\s*(?:(m?b|buckets?|bottles?|droplets?)\s|\s)\s*(?:of\s+)?(\p{L}.*?)(?:\s*\/\s*|\s+(?:an?|per|each|every)\s+)(\p{L}+)$/iu;

/** From `60 iron ingots a minute`, `1/2 minecraft:glass/s` or `250 mB of lava per tick`. */
export function readTarget(text: string, catalog: Catalog): Typed<GoodRate> {
  const [, number, unit, name, period = ''] = PHRASE.exec(text.trim().replace(/\s+/g, ' ')) ?? [];
  const per = (Object.keys(PERIOD_WORDS) as Period[]).find((key) => PERIOD_WORDS[key].test(period));
  if (!per) return { ok: false, reason: `"${text}" is not a target. Write one such as "60 iron ingots a minute".` };
  const good = readGood(name, catalog, unit ? ['fluid'] : undefined);
  return good.ok ? { ok: true, value: { good: good.value, amount: `${number} ${unit ?? ''}`.trim(), per } } : good;
}
