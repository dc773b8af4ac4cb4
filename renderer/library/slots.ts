import type { Views } from '../ui/slots.tsx';
import { slotsOf } from '../ui/slots.tsx';

/** Above and below the kinds. `query` is what is being searched for. */
export interface LibrarySlots {
  readonly librarySections?: Views<{ query: string }>;
  readonly libraryButtons?: Views<{ query: string }>;
}

export const libraryParts = slotsOf<LibrarySlots>();
