import type { Group, ScenarioLink } from '../../model/scenario.ts';

/** The nodes of one step, and the name of what they make. */
export interface Bank {
  readonly ids: readonly string[];
  readonly product: string;
}

/** A smaller plan reads well as it is. */
const FEWEST_STEPS = 6;

/**
 * A group for each ingredient of the last step and each product that several branches share, with all that works only
 * for it. `banks` begins with the last step.
 */
export function productGroups(banks: readonly Bank[], links: readonly ScenarioLink[]): Group[] {
  if (banks.length < FEWEST_STEPS) return [];
  const bankOf = new Map(banks.flatMap((bank) => bank.ids.map((id) => [id, bank] as const)));
  const material = links.filter(({ carries }) => carries !== 'energy');
  const heads = new Map<string, Bank | undefined>();
  const headOf = (id: string): Bank | undefined => {
    if (heads.has(id)) return heads.get(id);
    const own = bankOf.get(id);
    // A loop finds this on its way round.
    heads.set(id, own);
    const receivers = material.filter(({ from }) => from === id).map(({ to }) => to);
    const working = receivers.filter((to) => material.some(({ from }) => from === to));
    const [only, ...others] = new Set(working.map(headOf));
    heads.set(id, only && others.length === 0 && only !== banks[0] ? only : own);
    return heads.get(id);
  };
  const members = new Map<Bank | undefined, string[]>();
  for (const id of new Set(material.flatMap(({ from, to }) => [from, to]))) {
    const senders = material.filter(({ to }) => to === id).map(({ from }) => headOf(from));
    const head =
      headOf(id) ?? (new Set(senders).size === 1 && !material.some(({ from }) => from === id) ? senders[0] : undefined);
    members.set(head, [...(members.get(head) ?? []), id]);
  }
  return banks
    .filter((bank) => (members.get(bank)?.length ?? 0) > 1)
    .map((bank, index) => ({ id: `group-${index + 1}`, label: bank.product, nodes: members.get(bank) ?? [] }));
}
