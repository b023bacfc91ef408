/** `machine.freq` (datasheet 2.15 and 2.18). */
import { getField, toField } from '@pico-playground/base';
import {
  CLOCKS_CLK_PERI_CTRL as PERI_CTRL,
  CLOCKS_CLK_SYS_CTRL as SYS_CTRL,
  PLL_CS,
  PLL_FBDIV_INT,
  PLL_PRIM as PRIM,
  PLL_PWR as PWR,
} from '@pico-playground/devices';
import type { Blocking, Native, Runtime } from '../../native';
import { Block, resetBlock } from './block';
import { valueError } from './values';
import { spinUntil, undisturbed } from './waiting';

const PeripheralSource = { CLK_SYS: 0, PLL_SYS: 1, PLL_USB: 2 };

const VCO_KHZ = { lowest: 750_000, highest: 1_600_000 };
const MAX_POSTDIV = 7;
const LOCK_STEP_NS = 5000;

interface PllSettings {
  feedback: number;
  postdiv1: number;
  postdiv2: number;
}

/** The fastest VCO that gives the frequency exactly, as it has the least jitter. */
function findSettings(khz: number, crystalKhz: number): PllSettings | undefined {
  for (
    let feedback = Math.floor(VCO_KHZ.highest / crystalKhz);
    feedback * crystalKhz >= VCO_KHZ.lowest;
    feedback--
  ) {
    for (let postdiv1 = MAX_POSTDIV; postdiv1 >= 1; postdiv1--) {
      const postdiv2 = (feedback * crystalKhz) / (khz * postdiv1);
      if (Number.isInteger(postdiv2) && postdiv2 >= 1 && postdiv2 <= postdiv1)
        return { feedback, postdiv1, postdiv2 };
    }
  }
  return undefined;
}

export function clockNatives(runtime: Runtime): Record<string, Native> {
  const { board, description } = runtime.chip;
  const clocks = new Block(runtime, description.clocks.base);
  const pll = new Block(runtime, description.pllSys.base);
  const feedPeripherals = (source: number): void => {
    clocks.clear(PERI_CTRL.offset, PERI_CTRL.ENABLE);
    clocks.write(PERI_CTRL.offset, toField(source, PERI_CTRL.AUXSRC));
    clocks.set(PERI_CTRL.offset, PERI_CTRL.ENABLE);
  };
  function* retune({ feedback, postdiv1, postdiv2 }: PllSettings): Blocking<void> {
    feedPeripherals(PeripheralSource.PLL_USB);
    clocks.clear(SYS_CTRL.offset, SYS_CTRL.SRC);
    resetBlock(runtime, description.pllSys);
    pll.write(PLL_FBDIV_INT.offset, feedback);
    pll.clear(PWR.offset, PWR.PD | PWR.VCOPD);
    yield* spinUntil(runtime, () => pll.has(PLL_CS.offset, PLL_CS.LOCK), LOCK_STEP_NS);
    pll.write(PRIM.offset, toField(postdiv1, PRIM.POSTDIV1) | toField(postdiv2, PRIM.POSTDIV2));
    pll.clear(PWR.offset, PWR.POSTDIVPD);
    clocks.set(SYS_CTRL.offset, SYS_CTRL.SRC);
  }

  // The firmware boots with UART and SPI on 48 MHz, whatever the system clock. A soft reset leaves them be.
  if (getField(clocks.read(PERI_CTRL.offset), PERI_CTRL.AUXSRC) === PeripheralSource.CLK_SYS)
    feedPeripherals(PeripheralSource.PLL_USB);

  return {
    clock_hz: () => Math.round(runtime.chip.clocks.hz.sys),
    *clock_set(hz: number, peripheralHz: number): Blocking {
      const settings = findSettings(Math.floor(hz / 1000), board.crystalHz / 1000);
      if (!settings) throw valueError('cannot change frequency');
      yield* undisturbed(runtime, retune(settings));
      if (peripheralHz === description.clockHz.usb) return;
      if (peripheralHz !== hz)
        throw valueError('peripheral freq must be 48_000_000 or the same as the MCU freq');
      feedPeripherals(PeripheralSource.PLL_SYS);
    },
  };
}
