/** The input parts' views. They are fetched when a diagram first needs one. */
import './inputs.css';
import type { PartView } from '../view';
import { accessPointView } from './AccessPoint';
import { encoderView } from './Encoder';
import { keypadView } from './Keypad';
import { potentiometerView } from './Potentiometer';
import { pushbuttonView } from './Pushbutton';
import { sensorViews } from './Sensors';
import { serialDeviceView } from './SerialDevice';
import { clockGeneratorView, signalGeneratorView } from './SignalGenerator';
import { dipSwitchesView, slideSwitchView } from './Switches';

export const INPUT_VIEWS: PartView[] = [
  pushbuttonView,
  slideSwitchView,
  dipSwitchesView,
  potentiometerView,
  encoderView,
  keypadView,
  ...sensorViews,
  signalGeneratorView,
  clockGeneratorView,
  serialDeviceView,
  accessPointView,
];
