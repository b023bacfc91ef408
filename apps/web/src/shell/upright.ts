import { create } from 'zustand';
import { isEmbedded } from '../platform/modes';

/** A tablet held upright. On a phone app.css stacks the panels, but for an embedded page's few. */
const upright = matchMedia(`(${isEmbedded ? 0 : 600}px <= width <= 1100px) and (orientation: portrait)`);

export const useIsUpright = create<boolean>(() => upright.matches);

upright.addEventListener('change', () => useIsUpright.setState(upright.matches, true));
