import { runInNewContext } from 'node:vm';
import { MAX_BUILD_STEP_MS } from '@pico-playground/project';
import { StepTooLong } from '@pico-playground/toolchain';
import { errorCode } from './files';

/** A build never yields, so no timer could stop it. A script's time limit also breaks into WebAssembly. */
export function timedStep<T>(step: () => T, timeout = MAX_BUILD_STEP_MS): T {
  try {
    return runInNewContext('step()', { step }, { timeout }) as T;
  } catch (error) {
    throw errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new StepTooLong() : error;
  }
}
