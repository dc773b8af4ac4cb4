/** By code unit, so that no locale changes a result. */
export function byId(first: { readonly id: string }, second: { readonly id: string }): number {
  return first.id < second.id ? -1 : Number(first.id > second.id);
}
