import { expect, test } from 'vitest';
import { Table } from '../src/check/report';
import { toSafeJson } from '../src/output';

const NAME = 'a\x1b[2J\x9b2J\u202eb\nc';

test("a student's text cannot command the teacher's terminal", () => {
  const row = {
    path: NAME,
    name: NAME,
    status: 'error',
    passed: 0,
    total: 0,
    checks: [],
    problems: [{ severity: 'error', message: NAME }],
  };
  expect(new Table([NAME]).row(row)).toMatch(/^[ -~\ufffd]+\n$/);
  expect(toSafeJson(row)).toMatch(/^[ -~\n]+$/);
  expect(JSON.parse(toSafeJson(row))).toEqual(row);
});
