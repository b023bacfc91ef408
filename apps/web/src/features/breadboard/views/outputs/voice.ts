/** A buzzer's sound, through Web Audio: an oscillator for a tone, and queued buffers for samples. */
import { BUZZER_SAMPLE_HZ, type BuzzerState } from '@pico-playground/circuit';

/** A square wave is loud, and a class may have thirty. */
const LOUDEST = 0.12;
/** Long enough to avoid a click. */
const FADE_SECONDS = 0.003;
/** Samples are queued this far ahead, as frames come unevenly, and dropped if the run gets further ahead than the most. */
const LEAD_SECONDS = 0.06;
const MAX_LEAD_SECONDS = 0.25;
/** A piezo passes no steady voltage, and little of the highest harmonics. */
const BAND_HZ = { highpass: 40, lowpass: 7000 };

/** Made at the first sound, which is after a click on Run, as browsers require. */
let audio: AudioContext | undefined;

export class Voice {
  private readonly context = (audio ??= new AudioContext());
  private readonly oscillator = new OscillatorNode(this.context, { type: 'square' });
  private readonly tone = new GainNode(this.context, { gain: 0 });
  private readonly output = new GainNode(this.context, { gain: 0 });
  private sampleCount = 0;
  private queuedUntil = 0;

  constructor() {
    const { context } = this;
    this.oscillator
      .connect(this.tone)
      .connect(this.output)
      .connect(new BiquadFilterNode(context, { type: 'highpass', frequency: BAND_HZ.highpass }))
      .connect(new BiquadFilterNode(context, { type: 'lowpass', frequency: BAND_HZ.lowpass }))
      .connect(context.destination);
    this.oscillator.start();
  }

  play({ frequencyHz = 0, duty = 0, samples, sampleCount = 0 }: Partial<BuzzerState>, volume: number): void {
    if (this.context.state === 'suspended') void this.context.resume();
    const sampled = sampleCount > 0;
    if (frequencyHz > 0) this.oscillator.frequency.value = frequencyHz;
    // The fundamental of a pulse wave goes with the sine of its duty. The root keeps a narrow one audible.
    this.fade(this.tone, frequencyHz > 0 && !sampled ? Math.sqrt(Math.abs(Math.sin(Math.PI * duty))) : 0);
    this.fade(this.output, volume * LOUDEST);
    if (samples?.length && sampleCount !== this.sampleCount) this.queue(samples);
    this.sampleCount = sampleCount;
  }

  silence(): void {
    this.fade(this.output, 0);
  }

  close(): void {
    this.oscillator.stop();
    this.output.disconnect();
  }

  private fade({ gain }: GainNode, level: number): void {
    gain.setTargetAtTime(level, this.context.currentTime, FADE_SECONDS);
  }

  private queue(samples: Uint8Array): void {
    const now = this.context.currentTime;
    if (this.queuedUntil < now) this.queuedUntil = now + LEAD_SECONDS;
    if (this.queuedUntil > now + MAX_LEAD_SECONDS) return;
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: BUZZER_SAMPLE_HZ });
    buffer.getChannelData(0).set(Float32Array.from(samples, (sample) => (sample - 128) / 64));
    const source = new AudioBufferSourceNode(this.context, { buffer });
    source.connect(this.output);
    source.start(this.queuedUntil);
    this.queuedUntil += buffer.duration;
  }
}
