export { type CheckOptions, checkProject } from './judge';
export { withStimuli } from '../run/stimulator';
export { formatTime as formatCheckTime } from './target';
export type { CheckResult, Failure, Verdict } from './verdict';
