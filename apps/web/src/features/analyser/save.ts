import { samplingFor, tracesToCsv, tracesToSession, tracesToVcd } from '@pico-playground/analyser';
import { showInfo } from '../../ui/messages';
import { saveFile } from '../../platform/save-file';
import type { Display } from './display';
import { saveChunks } from './save-chunks';
import { formatFrequency, formatTime } from './units';

export type Format = 'vcd' | 'sr' | 'csv' | 'png';

export async function save(
  format: Format,
  { scene, view, window }: Display,
  stage: HTMLElement,
): Promise<void> {
  if (!scene) return;
  const { traces, voltages } = scene;
  const fileName = `${view === 'given' ? 'recording' : view}.${format}`;
  if (format === 'png') return saveFile(fileName, [await picture(stage)]);
  if (format === 'vcd') return saveChunks(fileName, tracesToVcd(traces, voltages));
  if (format === 'csv') return saveChunks(fileName, tracesToCsv(traces, voltages, scene.zeroNs));
  const sampling = samplingFor(traces, voltages, (window.fromNs + window.toNs) / 2);
  await saveChunks(fileName, tracesToSession(traces, voltages, sampling));
  if (!sampling.cut) return;
  const length = formatTime((1e9 * sampling.samples) / sampling.sampleRateHz);
  showInfo(
    `At ${formatFrequency(sampling.sampleRateHz)}, the session has room for the ${length} around the middle of the view. VCD holds it all.`,
  );
}

/** The axis and every lane, with their names and figures, even those that are scrolled out of sight. */
async function picture(stage: HTMLElement): Promise<Blob> {
  const [axis, lanes] = stage.querySelectorAll('canvas');
  const names = stage.querySelector('ul')!;
  const origin = names.getBoundingClientRect();
  const ratio = devicePixelRatio;
  const left = Math.round((lanes.getBoundingClientRect().left - origin.left) * ratio);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: left + lanes.width,
    height: axis.height + lanes.height,
  });
  const context = canvas.getContext('2d')!;
  const style = getComputedStyle(stage);
  context.fillStyle = style.getPropertyValue('--surface');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.fillStyle = style.getPropertyValue('--border');
  context.fillRect(left - 1, axis.height, 1, lanes.height);
  context.fillRect(0, axis.height, canvas.width, 1);
  context.drawImage(axis, left, 0);
  context.drawImage(lanes, left, axis.height);

  context.setTransform(ratio, 0, 0, ratio, -origin.left * ratio, axis.height - origin.top * ratio);
  context.textBaseline = 'middle';
  for (const words of names.querySelectorAll('[aria-hidden]')) {
    const { color, fontWeight, fontSize, fontFamily, textAlign } = getComputedStyle(words);
    const box = words.getBoundingClientRect();
    context.fillStyle = color;
    context.font = `${fontWeight} ${fontSize} ${fontFamily}`;
    context.textAlign = textAlign === 'right' ? 'right' : 'left';
    context.fillText(words.textContent, box[context.textAlign], box.top + box.height / 2, box.width);
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The browser could not make the picture. Try fewer lanes or a smaller window.');
  return blob;
}
