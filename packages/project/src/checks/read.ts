/** Checks are read apart from the other settings: a mistake in one does not stop Run, and Run does not load this. */
import { listed } from '@pico-playground/base';
import type { DecoderSettings } from '../analyser-settings';
import { SETTINGS_FILE } from '../file-names';
import type { JsonDocument, JsonPath } from '../json/document';
import { warnOfUnknownFields } from '../json/unknown-fields';
import { pathName, validate } from '../json/validate';
import type { Problem, Project } from '../project';
import { settingsDocument } from '../settings';
import { assignmentSchema } from './schema';
import type { Assignment, Check, Expectation } from './types';

const TARGET = ['equals', 'min', 'max'];
const SOUGHT = ['equals', 'startsWith', 'contains'];
/** Without one of these fields, an expectation would hold whatever happened. */
const NEEDS_ONE_OF: Partial<Record<Expectation['type'], string[]>> = {
  frequency: TARGET,
  duty: TARGET,
  pulse: TARGET,
  edges: TARGET,
  delay: TARGET,
  length: TARGET,
  serial: [...SOUGHT, 'matches'],
  decoded: SOUGHT,
  pushed: SOUGHT,
};

/** What each decoder finds, besides `partial`. A kind that it never gives would read as silence. */
const DECODED_KINDS: Record<DecoderSettings['type'], string[]> = {
  uart: ['data', 'break'],
  spi: ['mosi', 'miso'],
  i2c: ['write', 'read', 'address-write', 'address-read', 'start', 'restart', 'stop', 'ack', 'nack'],
  ws2812: ['pixel', 'reset'],
  onewire: ['command', 'rom', 'data', 'reset', 'presence'],
  pwm: ['cycles'],
  parallel: ['data'],
};

type Refuse = (path: JsonPath, fault: string, hint?: string) => void;

/** There is no assignment if anything is an error, as a check that was left out would look like a pass. */
export function readChecks(project: Project): { assignment?: Assignment; problems: Problem[] } {
  const document = settingsDocument(project);
  const failed = (): boolean => document.problems.some(({ severity }) => severity === 'error');
  const assignment = validate(document, assignmentSchema);
  if (!failed()) findContradictions(document, assignment, project);
  warnOfUnknownFields(document, assignmentSchema);
  return { assignment: failed() ? undefined : assignment, problems: document.problems };
}

function findContradictions(
  document: JsonDocument,
  { checks, teacherFiles }: Assignment,
  project: Project,
): void {
  const within =
    (...start: JsonPath): Refuse =>
    (rest, fault, hint) => {
      const path = [...start, ...rest];
      document.report('error', path, { message: `${pathName(path)} ${fault}.`, hint });
    };
  checks.forEach((check, i) => {
    check.stimuli.forEach(({ at }, j) => {
      if (at >= check.for)
        within('checks', i, 'stimuli', j)(['at'], 'is not before the check ends', 'Raise "for".');
    });
    check.expect.forEach((expectation, j) => examine(expectation, check, within('checks', i, 'expect', j)));
  });
  teacherFiles.forEach((name, i) => {
    const refuse = within('teacherFiles', i);
    if (name === SETTINGS_FILE)
      refuse([], `cannot be ${name}`, 'To hold the set-up fixed, expect a "setup".');
    else if (!project.has(name)) refuse([], 'is not a file of this project');
  });
}

function examine(expectation: Expectation, check: Check, refuse: Refuse): void {
  const { type, from = 0, to = check.for } = expectation;
  if (to > check.for) refuse(['to'], 'is after the check ends', 'Raise "for".');
  else if (from >= to)
    refuse(['from'], 'leaves no time to look at', 'It must be before "to", and before the check ends.');

  const fields = NEEDS_ONE_OF[type];
  if (fields && !fields.some((field) => field in expectation)) {
    refuse(
      [],
      'does not say what to expect',
      `Give it one of ${fields.map((field) => `"${field}"`).join(', ')}.`,
    );
  }
  const { equals, min, max } = expectation as { equals?: unknown; min?: number; max?: number };
  if (equals !== undefined && (min ?? max) !== undefined) {
    refuse(['equals'], 'cannot go with "min" or "max"', 'Use "tolerance" to allow a range around it.');
  }
  if (min! > max!) refuse(['min'], 'is more than "max"');
  if (expectation.type === 'pattern' && expectation.widths.length % 2 !== 0) {
    refuse(
      ['widths'],
      'has an odd number of times, so it cannot repeat',
      'Give a high and a low time for each pulse.',
    );
  }
  if (expectation.type === 'decoded' && expectation.kind !== undefined) {
    const { decoder, kind } = expectation;
    const kinds = DECODED_KINDS[decoder.type];
    if (kind !== 'partial' && !kinds.includes(kind)) {
      const names = kinds.map((name) => `"${name}"`);
      refuse(
        ['kind'],
        `is not something that the ${decoder.type} decoder finds`,
        `Use ${listed(names, 'or')}.`,
      );
    }
  }
  if (
    expectation.type === 'feeder' &&
    expectation.pin !== undefined &&
    (expectation.pio ?? expectation.sm) !== undefined
  ) {
    refuse(['pin'], 'cannot go with "pio" or "sm"', 'Name the state machine in one way.');
  }
  if (
    expectation.type === 'capture' &&
    expectation.opensWith &&
    !expectation.pins.includes(expectation.opensWith.pin)
  ) {
    refuse(['opensWith', 'pin'], 'is not one of the "pins" of the capture');
  }
  if (expectation.type === 'serial' && !isPattern(expectation.matches ?? '')) {
    refuse(['matches'], 'is not a regular expression', 'In JSON, write each \\ twice.');
  }
}

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}
