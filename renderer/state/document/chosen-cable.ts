import { create } from 'zustand';
import type { Cable } from '../../../core/model/lesson.ts';

/** What the next link becomes, where a lesson has several cables of its medium. */
export const useChosenCable = create<{ readonly cable?: Cable }>(() => ({}));
