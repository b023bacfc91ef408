// The columns are those that Google Forms, Microsoft Forms and Moodle's grading worksheet export.
import { toFragment } from '@pico-playground/project';
import { expect, test } from 'vitest';
import { readSubmissions } from '../src';

const SITE = 'https://playground.invalid/pico/';
const fragments = Object.fromEntries(
  ['A', 'B'].map((name) => {
    const source = Array.from({ length: 40 }, (_, index) => `set x, ${(index * index) % 31} ; ${name}`).join(
      '\n',
    );
    return [name, `#${toFragment(new Map([['main.pio', source]]))}`];
  }),
);
const [A, B] = Object.values(fragments).map((fragment) => SITE + fragment);
const wrap = (text, width, gap = '\r\n') => text.match(new RegExp(`.{1,${width}}`, 'g')).join(gap);

const submissionsIn = (text) => readSubmissions(new TextEncoder().encode(text));
const read = (text) =>
  submissionsIn(text).map(({ name, link, doubt }) => {
    const found = Object.keys(fragments).find((key) => fragments[key] === link);
    return `${name}: ${doubt?.split('. ')[0] ?? found ?? 'broken'}`;
  });

test.each([
  [
    'Google Forms',
    `"Timestamp","Username","Your name","Paste your link","Any comments?"\n` +
      `"2026/03/02 9:15:01 AM GMT","d1@school.invalid","Desk, One","${A}","Hard.\nVery ""hard""; sorry,\nreally"\n` +
      `"2026/03/02 9:16:44 AM GMT","d2@school.invalid","Desk Two","Here it is:\n${B}.",""`,
    ['Desk, One: A', 'Desk Two: B'],
  ],
  [
    'Microsoft Forms, saved by a German Excel',
    `\ufeffsep=;\r\nID;Start time;Completion time;Email;Name;Link\r\n` +
      `1;02.03.26 9:15;02.03.26 9:16;d1@school.invalid;Pult, Eins;${A}\r\n` +
      `2;02.03.26 9:15;02.03.26 9:17;d2@school.invalid;;${B}\r\n;;;;;\r\n`,
    ['Pult, Eins: A', 'd2@school.invalid: B'],
  ],
  [
    'Moodle',
    `Identifier,"Full name","Email address",Status,Grade,"Online text"\n` +
      `"Participant 7","Desk One",d1@school.invalid,Submitted,,"<p><a href=""${A}"">${A.slice(0, 70)}...</a>&nbsp;</p>"\n` +
      `"Participant 8","Desk Two",d2@school.invalid,"No submission",,`,
    ['Desk One: A', 'Desk Two: This row has no link.'],
  ],
  [
    'a sheet with a title, and names in two columns',
    `Class 3B\t\t\n\nFirst name\tSurname\tProject name\tURL\nDesk\tOne\tblink\t${A}`,
    ['Desk One: A'],
  ],
  ['two exports joined', `Name,Link\nOne,${A}\nName,Link\nTwo,${B}`, ['One: A', 'Two: B']],
  ['plain lines', `Desk 1: ${A}\n\n<${B}> Desk 2\n`, ['Desk 1: A', 'Desk 2: B']],
  ['names above their links', `Desk 1\n${A}\n\nDesk 2\n${B}`, ['Desk 1: A', 'Desk 2: B']],
  ['a title above bare links', `Class 3B\n${A}\n${B}`, ['Class 3B: This row has no link.', ': A', ': B']],
  [
    'no header, and a first student with no link',
    `Student 1,I lost the link\nStudent 2,${A}`,
    ['Student 1 I lost the link: This row has no link.', 'Student 2: A'],
  ],
  [
    'a quote that is never closed',
    `Name,Link\n"One,${A}\nTwo,${B}\n"Three",`,
    ['One: A', 'Two: B', 'Three: This row has no link.'],
  ],
])('%s', (_, text, expected) => {
  expect(read(text)).toEqual(expected);
});

test('a long name is kept whole, and so is the rest of its row', () => {
  const name = 'Desk by the window, '.repeat(5) + 'the last';
  expect(submissionsIn(`Timestamp,Name,Link\n\n9:15,"${name}",${A}`)).toEqual([
    { name, details: `9:15 ${name}`, row: 3, link: fragments.A },
  ]);
});

test.each([
  ['', 'This row has no link.'],
  [`${A} or ${B}`, 'This row has 2 different links'],
  [`${A.slice(0, 90)} ${B}`, 'This row has 2 different links'],
  [`${A} <${A}>`, 'A'],
  [`For ${SITE}#lesson=4: ${A}`, 'A'],
  [`${SITE}#lesson=04-loops`, "This is the address of a lesson, and holds none of the student's work"],
  [`${SITE}#example=blink`, "This is the address of an example, and holds none of the student's work"],
  ['https://drive.invalid/open?id=1&project=x', 'This link holds no project'],
  [`https://safe.invalid/?url=${encodeURIComponent(A)}&data=05%7C02&reserved=0`, 'A'],
  [wrap(A, 72, ' '), 'A'],
  [A.slice(0, -20), 'broken'],
])('an answer of %s', (answer, expected) => {
  expect(read(`Name,Link\nOne,"${answer}"\nTwo,${B}`)).toEqual([`One: ${expected}`, 'Two: B']);
});

test('a link is whole again, wherever mail broke it', () => {
  for (let width = 33; width <= 100; width++) {
    for (const gap of ['\r\n', '\n> ', '=\r\n', ' \n  ']) {
      const wrapped = wrap(A, width, gap);
      for (const text of [
        `One ${wrapped}\nTwo ${B}`,
        `One,"${wrapped}"\nTwo,${B}`,
        `One,${wrapped}\nTwo,${B}`,
      ])
        expect(read(text), text).toEqual(['One: A', 'Two: B']);
    }
  }
});

test('a link that was cut short does not swallow the next student', () => {
  const cut = wrap(A.slice(0, 150), 50);
  expect(read(`One ${cut}\nTwo\nThree ${B}`)).toEqual([
    'One: broken',
    'Two: This row has no link.',
    'Three: B',
  ]);
});
