import { create } from 'zustand';
import { onOpened } from '../../state/workspace/workspace';

interface Reading {
  /** For each list of hints in the notes, how many have been asked for. */
  hintsShown: Record<number, number>;
  scrollTop: number;
}

const UNREAD: Reading = { hintsShown: {}, scrollTop: 0 };

/** How far the notes have been read. It outlives the panel, which goes when another tab or view is chosen. */
export const useReading = create<Reading>(() => UNREAD);

onOpened(() => useReading.setState(UNREAD));
