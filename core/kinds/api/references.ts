import type { Catalog } from '../../model/catalog/catalog.ts';
import type { ReferenceTarget } from './field.ts';
import type { Registry } from './registry.ts';

interface Named {
  readonly id: string;
  readonly name?: string;
}

/** What a reference field with this id stands for. */
export function referenced(to: ReferenceTarget, id: string, catalog: Catalog, registry: Registry): Named | undefined {
  return to === 'program' ? registry.program(id) : catalog[to](id);
}

/** All that such a field may name. */
export function referable(to: ReferenceTarget, catalog: Catalog, registry: Registry): readonly Named[] {
  return to === 'program' ? registry.programs : catalog[`${to}s`];
}
