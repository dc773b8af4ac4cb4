import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Settings } from '../../model/scenario.ts';
import type { Kind } from './kind.ts';

/** The node that a lookup is asked about. Its settings have their defaults filled in. */
export interface Subject {
  readonly kind: Kind;
  readonly settings: Settings;
  readonly catalog: Catalog;
}

type Provider<Answer> = (subject: Subject) => Answer | undefined;

/** Finds one type of thing on a node: the kind's providers are asked first, then the fallbacks, each in order. */
export class Lookup<Answer> {
  private readonly providers = new Map<string, Provider<Answer>[]>();
  private readonly fallbacks: Provider<Answer>[] = [];

  /** `combine` makes one answer of an earlier and a later one. */
  constructor(private readonly combine: (earlier: Answer, later: Answer) => Answer) {}

  provide(kind: string, provider: Provider<Answer>): void {
    this.providers.set(kind, [...(this.providers.get(kind) ?? []), provider]);
  }

  /** Adds a provider that is asked about nodes of every kind. */
  fallback(provider: Provider<Answer>): void {
    this.fallbacks.push(provider);
  }

  find(subject: Subject): Answer | undefined {
    let found: Answer | undefined;
    for (const provider of [...(this.providers.get(subject.kind.id) ?? []), ...this.fallbacks]) {
      const answer = provider(subject);
      if (answer !== undefined) found = found === undefined ? answer : this.combine(found, answer);
    }
    return found;
  }
}
