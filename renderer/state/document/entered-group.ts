import { create } from 'zustand';

/** The id of the group whose inside the canvas shows. Whatever is added meanwhile joins it. */
export const useEnteredGroup = create<{ readonly id?: string }>(() => ({}));
