import { type Box, contains, cornersOf, type Point, type Size } from './geometry';

/** A point of the diagram is drawn at point × scale + (x, y). */
export interface Camera extends Point {
  scale: number;
}

const MARGIN = 18;
const MIN_SCALE = 0.02;
const MAX_SCALE = 8;
const MAX_FITTED_SCALE = 2.2;
/** Below this nothing can be made out. */
const MIN_LEGIBLE_SCALE = 0.16;
const CROPPED_SCALE = 0.6;

const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

export function fit(box: Box, stage: Size): Camera {
  const room = Math.min((stage.width - 2 * MARGIN) / box.width, (stage.height - 2 * MARGIN) / box.height);
  const scale = clamp(room || 1, MIN_SCALE, MAX_FITTED_SCALE);
  return {
    scale,
    x: stage.width / 2 - (box.x + box.width / 2) * scale,
    y: stage.height / 2 - (box.y + box.height / 2) * scale,
  };
}

/** All of the diagram if it can then be read; otherwise, as with a very long strip, what lies around `focus`. */
export function firstLook(box: Box, focus: Box, stage: Size): Camera {
  const whole = fit(box, stage);
  if (whole.scale >= MIN_LEGIBLE_SCALE) return whole;
  const scale = CROPPED_SCALE;
  const crop = (axis: 'x' | 'y', extent: 'width' | 'height'): [number, number] => {
    const length = Math.min(box[extent], Math.max(stage[extent] - 2 * MARGIN, 1) / scale);
    const start = focus[axis] + (focus[extent] - length) / 2;
    return [clamp(start, box[axis], box[axis] + box[extent] - length), length];
  };
  const [[x, width], [y, height]] = [crop('x', 'width'), crop('y', 'height')];
  return fit({ x, y, width, height }, stage);
}

/** Keeps what is at `about`, a point on the stage, in its place. */
export function zoom(camera: Camera, factor: number, about: Point): Camera {
  const scale = clamp(camera.scale * factor, MIN_SCALE, MAX_SCALE);
  const ratio = scale / camera.scale;
  return { scale, x: about.x - (about.x - camera.x) * ratio, y: about.y - (about.y - camera.y) * ratio };
}

export function pan(camera: Camera, by: Point): Camera {
  return { ...camera, x: camera.x + by.x, y: camera.y + by.y };
}

/**
 * Makes room for something that covers the bottom of the stage. A diagram that was wholly in view stays so, shrinking
 * only if it must. Otherwise the view slides up to show `selected`.
 */
export function clearOf(camera: Camera, covered: number, stage: Size, box: Box, selected: Box): Camera {
  const whole = onStage(camera, box);
  const wasInView = cornersOf(whole).every((corner) => contains({ x: 0, y: 0, ...stage }, corner));
  const { y, height } = wasInView ? whole : onStage(camera, selected);
  const left = { ...stage, height: stage.height - covered };
  const overlap = y + height - left.height;
  if (overlap <= 0 || y > stage.height) return camera;
  if (wasInView && overlap > y) return fit(box, left);
  return pan(camera, { x: 0, y: -clamp(Math.min(overlap + MARGIN, (overlap + y) / 2), 0, Math.max(y, 0)) });
}

function onStage({ x, y, scale }: Camera, box: Box): Box {
  return { x: x + box.x * scale, y: y + box.y * scale, width: box.width * scale, height: box.height * scale };
}
