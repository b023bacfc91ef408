import { getField, toField } from '@pico-playground/base';
import { CLKDIV, EXECCTRL, PINCTRL, SHIFTCTRL } from './fields';

/** A state machine's four configuration registers. */
export interface ConfigWords {
  clkdiv: number;
  execctrl: number;
  shiftctrl: number;
  pinctrl: number;
}

/** The same, taken apart. */
export interface MachineConfig {
  /** System clock cycles to an instruction, in 256ths. */
  divider256: number;
  wrapBottom: number;
  wrapTop: number;
  jmpPin: number;
  statusFromRx: boolean;
  statusLevel: number;
  outSticky: boolean;
  /** The bit of OUT's data that enables its write; -1 for none. */
  outEnableBit: number;
  sideSetOptional: boolean;
  sideSetPindirs: boolean;
  /** Including the enable bit of an optional side-set. */
  sideSetBits: number;
  sideSetBase: number;
  autopush: boolean;
  autopull: boolean;
  inShiftRight: boolean;
  outShiftRight: boolean;
  /** 1 to 32. */
  pushThreshold: number;
  pullThreshold: number;
  joinTx: boolean;
  joinRx: boolean;
  inBase: number;
  outBase: number;
  outCount: number;
  setBase: number;
  setCount: number;
}

export const RESET_WORDS: ConfigWords = {
  clkdiv: 0x00010000,
  execctrl: 0x0001f000,
  shiftctrl: 0x000c0000,
  pinctrl: 0x14000000,
};

export function decodeConfig({ clkdiv, execctrl, shiftctrl, pinctrl }: ConfigWords): MachineConfig {
  return {
    divider256: (getField(clkdiv, CLKDIV.INT) || 0x10000) * 256 + getField(clkdiv, CLKDIV.FRAC),
    wrapBottom: getField(execctrl, EXECCTRL.WRAP_BOTTOM),
    wrapTop: getField(execctrl, EXECCTRL.WRAP_TOP),
    jmpPin: getField(execctrl, EXECCTRL.JMP_PIN),
    statusFromRx: (execctrl & EXECCTRL.STATUS_SEL) !== 0,
    statusLevel: getField(execctrl, EXECCTRL.STATUS_N),
    outSticky: (execctrl & EXECCTRL.OUT_STICKY) !== 0,
    outEnableBit: execctrl & EXECCTRL.INLINE_OUT_EN ? getField(execctrl, EXECCTRL.OUT_EN_SEL) : -1,
    sideSetOptional: (execctrl & EXECCTRL.SIDE_EN) !== 0,
    sideSetPindirs: (execctrl & EXECCTRL.SIDE_PINDIR) !== 0,
    sideSetBits: Math.min(getField(pinctrl, PINCTRL.SIDESET_COUNT), 5),
    sideSetBase: getField(pinctrl, PINCTRL.SIDESET_BASE),
    autopush: (shiftctrl & SHIFTCTRL.AUTOPUSH) !== 0,
    autopull: (shiftctrl & SHIFTCTRL.AUTOPULL) !== 0,
    inShiftRight: (shiftctrl & SHIFTCTRL.IN_SHIFTDIR) !== 0,
    outShiftRight: (shiftctrl & SHIFTCTRL.OUT_SHIFTDIR) !== 0,
    pushThreshold: getField(shiftctrl, SHIFTCTRL.PUSH_THRESH) || 32,
    pullThreshold: getField(shiftctrl, SHIFTCTRL.PULL_THRESH) || 32,
    joinTx: (shiftctrl & SHIFTCTRL.FJOIN_TX) !== 0,
    joinRx: (shiftctrl & SHIFTCTRL.FJOIN_RX) !== 0,
    inBase: getField(pinctrl, PINCTRL.IN_BASE),
    outBase: getField(pinctrl, PINCTRL.OUT_BASE),
    outCount: Math.min(getField(pinctrl, PINCTRL.OUT_COUNT), 32),
    setBase: getField(pinctrl, PINCTRL.SET_BASE),
    setCount: Math.min(getField(pinctrl, PINCTRL.SET_COUNT), 5),
  };
}

/** What is left out is as the SDK's `pio_get_default_sm_config` has it. */
export function encodeConfig(settings: Partial<MachineConfig>): ConfigWords {
  const config = { ...decodeConfig({ ...RESET_WORDS, pinctrl: 0 }), ...settings };
  const flag = (set: boolean, mask: number): number => (set ? mask : 0);
  return {
    clkdiv: toField(config.divider256, CLKDIV.INT | CLKDIV.FRAC),
    execctrl:
      toField(config.wrapBottom, EXECCTRL.WRAP_BOTTOM) |
      toField(config.wrapTop, EXECCTRL.WRAP_TOP) |
      toField(config.jmpPin, EXECCTRL.JMP_PIN) |
      flag(config.statusFromRx, EXECCTRL.STATUS_SEL) |
      toField(config.statusLevel, EXECCTRL.STATUS_N) |
      flag(config.outSticky, EXECCTRL.OUT_STICKY) |
      flag(
        config.outEnableBit >= 0,
        EXECCTRL.INLINE_OUT_EN | toField(config.outEnableBit, EXECCTRL.OUT_EN_SEL),
      ) |
      flag(config.sideSetOptional, EXECCTRL.SIDE_EN) |
      flag(config.sideSetPindirs, EXECCTRL.SIDE_PINDIR),
    shiftctrl:
      flag(config.autopush, SHIFTCTRL.AUTOPUSH) |
      flag(config.autopull, SHIFTCTRL.AUTOPULL) |
      flag(config.inShiftRight, SHIFTCTRL.IN_SHIFTDIR) |
      flag(config.outShiftRight, SHIFTCTRL.OUT_SHIFTDIR) |
      toField(config.pushThreshold, SHIFTCTRL.PUSH_THRESH) |
      toField(config.pullThreshold, SHIFTCTRL.PULL_THRESH) |
      flag(config.joinTx, SHIFTCTRL.FJOIN_TX) |
      flag(config.joinRx, SHIFTCTRL.FJOIN_RX),
    pinctrl:
      toField(config.sideSetBits, PINCTRL.SIDESET_COUNT) |
      toField(config.sideSetBase, PINCTRL.SIDESET_BASE) |
      toField(config.inBase, PINCTRL.IN_BASE) |
      toField(config.outBase, PINCTRL.OUT_BASE) |
      toField(config.outCount, PINCTRL.OUT_COUNT) |
      toField(config.setBase, PINCTRL.SET_BASE) |
      toField(config.setCount, PINCTRL.SET_COUNT),
  };
}
