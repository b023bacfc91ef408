/**
 * Something at the other end of a serial line at 3.3 V: a second terminal, and a script that stands in for a GPS,
 * Bluetooth or AT module. It has its own supply. Left out: flow control.
 */
import {
  type Drive,
  roundBaud,
  type SerialFormat,
  SerialReceiver,
  SerialTransmitter,
  type Task,
} from '@pico-playground/emulator';
import { type Attributes, type AttributeValues, readAttributes } from '../../attributes';
import type { Attrs, Bench, PartDefinition, PartModel } from '../../part';
import { fillIn, matchLine, type Message, parseScript, type ReplyRule, type Script } from './serial-script';
import { Transcript } from './serial-transcript';

export type SerialDeviceState = {
  /** The last 200 lines. Those from the Pico start with `< `, and those to it with `> `. */
  transcript: string;
};

const LINE_ENDINGS: Record<string, string> = { crlf: '\r\n', lf: '\n', cr: '\r', none: '' };
const PARITIES = { N: 'none', E: 'even', O: 'odd' } as const;
const ATTRIBUTES = {
  label: { kind: 'text', label: 'Label', default: '' },
  baud: { kind: 'number', label: 'Baud rate', default: 9600, min: 50, max: 4e6, step: 1 },
  format: {
    kind: 'choice',
    label: 'Format',
    default: '8N1',
    options: ['8N1', '8N2', '8E1', '8E2', '8O1', '8O2', '7N1', '7N2', '7E1', '7E2', '7O1', '7O2'],
  },
  lineEnding: {
    kind: 'choice',
    label: 'Line ending',
    default: 'crlf',
    options: [
      ['crlf', 'CR and LF'],
      ['lf', 'LF'],
      ['cr', 'CR'],
      ['none', 'None'],
    ],
  },
  script: {
    kind: 'lines',
    label: 'Script',
    default: '',
    help: 'One rule a line: "at 1s -> READY", "every 1s -> Tick {count}" or "on AT+NAME=* -> OK {1}"',
  },
} satisfies Attributes;

const MAX_WAITING_BYTES = 65_536;
const MAX_WAITING_REPLIES = 256;
const MAX_LINE_LENGTH = 1024;
const MAX_ERRORS_SHOWN = 5;
const PULL_UP_OHMS = 10_000;
/** A pin that is being set up may glitch, so it takes a few bad characters to make a warning. */
const FAULTS_TO_WARN = 4;

function formatOf(attrs: Attrs): SerialFormat {
  const { baud, format } = readAttributes(ATTRIBUTES, attrs);
  const parity = PARITIES[format[1] as keyof typeof PARITIES];
  return { bitNs: 1e9 / baud, dataBits: Number(format[0]), parity, stopBits: format[2] === '2' ? 2 : 1 };
}

class SerialDevice implements PartModel {
  private readonly settings: AttributeValues<typeof ATTRIBUTES>;
  private readonly script: Script;
  private readonly transcript = new Transcript();
  private readonly transmitter: SerialTransmitter;
  private readonly receiver: SerialReceiver;
  private readonly driveTx: (drive: Drive) => void;
  private readonly pullUpRx: (volts: number) => void;
  private readonly task: Task;

  /** How many times each rule has run, by its messages. */
  private readonly counts = new Map<Message[], number>();
  /** For each timed rule, when it runs next. */
  private readonly nextNs: number[];
  private readonly replies: { dueNs: number; text: string }[] = [];
  /** Both hold bytes, one character each. */
  private outgoing = '';
  private line = '';

  private edgeNs = NaN;
  private shortestPulseNs = Infinity;
  private faults = 0;

  constructor(
    attrs: Attrs,
    private readonly bench: Bench,
  ) {
    const { scheduler } = bench;
    const format = formatOf(attrs);
    this.settings = readAttributes(ATTRIBUTES, attrs);
    this.script = parseScript(this.settings.script);
    this.nextNs = this.script.timed.map(({ firstNs }) => firstNs);
    this.driveTx = bench.output('TX');
    this.pullUpRx = bench.source('RX', PULL_UP_OHMS);
    this.task = scheduler.task(() => this.runScript());
    this.transmitter = new SerialTransmitter(
      scheduler,
      format,
      (level) => this.driveTx(level ? 'high' : 'low'),
      () => this.sendNext(),
    );
    this.receiver = new SerialReceiver(scheduler, format, (byte, errors) => this.hear(byte, errors));
    bench.input('RX', (high) => this.followRx(high, format.bitNs));
  }

  start(): void {
    this.driveTx('high');
    this.pullUpRx(3.3);
    this.schedule();
  }

  input(control: string): void {
    if (control === 'clear') this.transcript.clear();
  }

  /** `line` adds the line ending, and `send` does not. */
  receive(control: string, bytes: Uint8Array): void {
    if (control !== 'send' && control !== 'line') return;
    const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
    this.send(control === 'line' ? text + LINE_ENDINGS[this.settings.lineEnding] : text);
  }

  takeState(): SerialDeviceState {
    return { transcript: this.transcript.toString() };
  }

  private send(text: string): void {
    if (this.outgoing.length + text.length > MAX_WAITING_BYTES) return this.warnOfOverflow();
    this.outgoing += text;
    if (!this.transmitter.busy) this.sendNext();
  }

  private sendNext(): void {
    if (this.outgoing === '') return this.transcript.endLine('>');
    const byte = this.outgoing.charCodeAt(0);
    this.outgoing = this.outgoing.slice(1);
    // A long line of the Pico's that is still coming in stays whole.
    if (!this.receiver.busy) this.transcript.endLine('<');
    this.transcript.add('>', byte);
    this.transmitter.send(byte);
  }

  private followRx(high: boolean, bitNs: number): void {
    const { nowNs } = this.bench.scheduler;
    const pulseNs = nowNs - this.edgeNs;
    this.edgeNs = nowNs;
    if (pulseNs > 0) {
      if (this.faults > 0) this.shortestPulseNs = Math.min(this.shortestPulseNs, pulseNs);
      if (pulseNs < 0.7 * bitNs) this.noteFault();
    }
    this.receiver.setLevel(high);
  }

  private hear(byte: number, errors: number): void {
    if (errors !== 0) this.noteFault();
    // A break, such as a pin that is low while it is set up, is no character.
    if (errors !== 0 && byte === 0) return;
    this.transcript.add('<', byte);
    const character = String.fromCharCode(byte);
    const heard = (this.line + character).slice(-MAX_LINE_LENGTH);
    const prompt = this.script.replies.find((rule) => !rule.needsLineEnd && heard.endsWith(rule.literals[0]));
    const line = /[\r\n]/.test(character) ? this.line.replace(/^[^]*[\r\n]/, '') : '';
    this.line = prompt ? '' : heard;
    if (prompt) return this.reply(prompt, []);
    if (line === '') return;
    for (const rule of this.script.replies) {
      const stars = rule.needsLineEnd && matchLine(rule, line);
      if (stars) return this.reply(rule, stars);
    }
  }

  private reply({ messages, delayNs }: ReplyRule, stars: string[]): void {
    if (this.replies.length >= MAX_WAITING_REPLIES) return this.warnOfOverflow();
    this.replies.push({ dueNs: this.bench.scheduler.nowNs + delayNs, text: this.compose(messages, stars) });
    this.replies.sort((a, b) => a.dueNs - b.dueNs);
    this.schedule();
  }

  private compose(messages: Message[], stars: string[]): string {
    const count = (this.counts.get(messages) ?? 0) + 1;
    this.counts.set(messages, count);
    const { nowNs } = this.bench.scheduler;
    return fillIn(messages, { stars, count, nowNs, lineEnding: LINE_ENDINGS[this.settings.lineEnding] });
  }

  private runScript(): void {
    const { nowNs } = this.bench.scheduler;
    this.script.timed.forEach(({ messages, periodNs }, index) => {
      if (this.nextNs[index] > nowNs) return;
      this.nextNs[index] += periodNs;
      this.send(this.compose(messages, []));
    });
    while (this.replies[0]?.dueNs <= nowNs) this.send(this.replies.splice(0, 1)[0].text);
    this.schedule();
  }

  private schedule(): void {
    this.task.atNs(this.nextNs.reduce((a, b) => Math.min(a, b), this.replies[0]?.dueNs ?? Infinity));
  }

  private noteFault(): void {
    if (++this.faults !== FAULTS_TO_WARN) return;
    const { baud, format } = this.settings;
    const seenBaud = 1e9 / this.shortestPulseNs;
    const differs = seenBaud > 0 && Math.abs(seenBaud / baud - 1) > 0.03;
    const seen = differs ? `, and the shortest pulse so far fits ${roundBaud(seenBaud)} baud` : '';
    this.bench.warn(
      'format',
      `gets garbled characters: it expects ${baud} baud, ${format}${seen}. Give both ends the same rate and format.`,
    );
  }

  private warnOfOverflow(): void {
    this.bench.warn(
      'overflow',
      `has more to send than ${this.settings.baud} baud can carry, so some is dropped. Send less, or raise the rate.`,
    );
  }
}

export const serialDevice: PartDefinition = {
  types: ['playground-serial-device'],
  pins: [['TX'], ['RX'], ['GND']],
  roles: { TX: 'output' },
  nicknames: { TXD: 'TX', RXD: 'RX' },
  palette: [
    { title: 'Serial terminal', group: 'Instruments', id: 'serial', keywords: 'uart monitor bluetooth' },
    {
      title: 'Scripted serial device',
      group: 'Instruments',
      id: 'serial',
      keywords: 'uart gps modem at bluetooth',
      attrs: { script: 'at 500ms -> READY\non AT -> OK\non * -> ERROR' },
    },
  ],
  attributes: ATTRIBUTES,

  buses(attrs) {
    const { bitNs, ...frame } = formatOf(attrs);
    return [
      {
        protocol: 'uart',
        pins: { tx: 'RX', rx: 'TX' },
        options: { baud: Math.round(1e9 / bitNs), ...frame },
      },
    ];
  },

  check({ script = '' }, { warn }) {
    for (const { line, message, hint } of parseScript(script).errors.slice(0, MAX_ERRORS_SHOWN)) {
      warn(`leaves out line ${line} of its script, which ${message}.`, hint);
    }
  },

  controls: () => ({ line: 'text', send: 'text', clear: 'number' }),
  build: (attrs, bench) => new SerialDevice(attrs, bench),
};
