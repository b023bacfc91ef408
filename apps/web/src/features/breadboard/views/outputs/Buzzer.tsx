import '@wokwi/elements/dist/esm/buzzer-element.js';
import { BUZZER_ATTRIBUTES, type BuzzerState, readAttributes } from '@pico-playground/circuit';
import type { BuzzerElement } from '@wokwi/elements';
import { Volume2, VolumeX } from 'lucide-react';
import { type ReactElement, useEffect, useEffectEvent, useRef } from 'react';
import { create } from 'zustand';
import { preferences } from '../../../../platform/storage/preferences';
import { useRun } from '../../../../state/run/run-store';
import { usePartState } from '../../part-feed';
import { DOWN, type PartProps, type PartView } from '../view';
import { wokwiElement } from '../wokwi';
import { report } from './drawing';
import { Voice } from './voice';

const WokwiBuzzer = wokwiElement<BuzzerElement>('wokwi-buzzer');

/** One setting for every buzzer, which is remembered. */
const useMuted = create<boolean>(() => preferences.getItem('muted') === 'true');

function toggleMute(): void {
  useMuted.setState((muted) => !muted, true);
  preferences.setItem('muted', String(useMuted.getState()));
}

const NOTES = ['C', 'C♯', 'D', 'D♯', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'A♯', 'B'];
/** In semitones. */
const IN_TUNE = 0.2;

function describeTone(hz: number): string {
  const fromC0 = 57 + 12 * Math.log2(hz / 440);
  const note = Math.round(fromC0);
  const name = Math.abs(fromC0 - note) <= IN_TUNE ? ` · ${NOTES[note % 12]}${Math.floor(note / 12)}` : '';
  return `${Math.round(hz)} Hz${name}`;
}

const isSounding = ({ frequencyHz = 0, samples }: Partial<BuzzerState>): boolean =>
  frequencyHz > 0 || Boolean(samples?.some((sample) => Math.abs(sample - samples[0]) > 2));

function Buzzer({ part, onControl }: PartProps): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const readout = useRef<HTMLSpanElement>(null);
  const voice = useRef<Voice>(undefined);
  const latest = useRef<Partial<BuzzerState>>({});
  const muted = useMuted();
  const running = useRun((store) => store.state === 'running');
  const { volume } = readAttributes(BUZZER_ATTRIBUTES, part.attrs);

  const sound = (): void => {
    // A hidden page gets no frames, so its last note would go on for ever.
    const audible = running && !muted && !document.hidden && isSounding(latest.current);
    if (audible) (voice.current ??= new Voice()).play(latest.current, volume);
    else voice.current?.silence();
    root.current?.setAttribute('data-audible', String(audible));
  };
  const soundAgain = useEffectEvent(sound);
  useEffect(() => soundAgain(), [running, muted]);
  useEffect(() => {
    const follow = (): void => soundAgain();
    document.addEventListener('visibilitychange', follow);
    return () => {
      document.removeEventListener('visibilitychange', follow);
      voice.current?.close();
      voice.current = undefined;
    };
  }, []);

  usePartState<BuzzerState>(part, (state = {}) => {
    const { frequencyHz = 0 } = state;
    const text = frequencyHz > 0 ? describeTone(frequencyHz) : isSounding(state) ? 'sounding' : '';
    latest.current = state;
    readout.current?.replaceChildren(text);
    report(root.current, `Buzzer ${part.id}: ${text || 'silent'}`, {
      frequency: frequencyHz,
      sounding: text !== '',
    });
    sound();
  });

  const Icon = muted ? VolumeX : Volume2;
  return (
    <div ref={root} className="output buzzer" role="group" data-part-id={part.id}>
      <div className="buzzer-waves" />
      <WokwiBuzzer />
      <span ref={readout} className="output-readout" />
      {onControl && (
        <button
          type="button"
          className="buzzer-mute"
          aria-label="Mute"
          title="Mute"
          aria-pressed={muted}
          onClick={toggleMute}
        >
          <Icon />
        </button>
      )}
    </div>
  );
}

export const buzzerView: PartView = {
  types: ['wokwi-buzzer'],
  shape: () => ({
    width: 75,
    height: 84,
    pins: { 1: { x: 27, y: 84, exit: DOWN }, 2: { x: 37, y: 84, exit: DOWN } },
  }),
  Drawing: Buzzer,
};
