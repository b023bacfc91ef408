import { formatTime } from '@pico-playground/base';

/** A time for a warning, to three figures. */
export const formatNs = (ns: number): string => formatTime(ns, 3);
