import '@wokwi/elements/dist/esm/pushbutton-6mm-element.js';
import '@wokwi/elements/dist/esm/pushbutton-element.js';
import type { PushbuttonElement } from '@wokwi/elements';
import { type ReactElement, useState } from 'react';
import { cssColour } from '../../colour';
import { usePartState } from '../../part-feed';
import { useFingers } from './use-fingers';
import { usePartKey } from '../use-part-key';
import { LEFT, type PartProps, type PartView, RIGHT, type Shape } from '../view';
import { wokwiElement } from '../wokwi';

const SMALL = 'wokwi-pushbutton-6mm';
const WokwiLarge = wokwiElement<PushbuttonElement>('wokwi-pushbutton');
const WokwiSmall = wokwiElement<PushbuttonElement>(SMALL);

function Pushbutton({ part, onControl }: PartProps): ReactElement {
  const { held, press, release, lift, handlers } = useFingers(onControl);
  const [closed, setClosed] = useState(false);
  const { label = '', key } = part.attrs;
  const colour = cssColour(part.attrs.color, 'red');

  usePartKey(
    onControl && key,
    () => press('pressed'),
    () => release('pressed'),
  );
  usePartState<{ pressed: boolean }>(part, (state) => {
    setClosed(state?.pressed === true);
    if (!state) lift();
  });

  const down = closed || held.length > 0;
  const Drawing = part.type === SMALL ? WokwiSmall : WokwiLarge;
  return (
    <button
      type="button"
      className="pushbutton"
      data-part-id={part.id}
      aria-label={`${colour} pushbutton ${label || part.id}`}
      aria-pressed={down}
      aria-keyshortcuts={key === ' ' ? 'Space' : key}
      title={`${key ? `Key: ${key === ' ' ? 'Space' : key}. ` : ''}Shift-click to keep it down.`}
      {...handlers('pressed')}
    >
      <Drawing inert aria-hidden="true" color={colour} label={label} pressed={down} />
    </button>
  );
}

function shapeOf(width: number, height: number, firstY: number, secondY: number): Shape {
  const pins = {
    '1.l': { x: 0, y: firstY, exit: LEFT },
    '2.l': { x: 0, y: secondY, exit: LEFT },
    '1.r': { x: width, y: firstY, exit: RIGHT },
    '2.r': { x: width, y: secondY, exit: RIGHT },
  };
  return { width, height, pins };
}

export const pushbuttonView: PartView = {
  types: ['wokwi-pushbutton', SMALL],
  shape: ({ type }) => (type === SMALL ? shapeOf(28, 27, 2.2, 21) : shapeOf(67, 49, 13, 32)),
  Drawing: Pushbutton,
};
