/** Random PIO sources. The vocabulary is written out here, not read from the table under test. */
import type { Random } from '../../rp2040/test/random';

/** A source that is meant to be valid. Its first programs expect `version` as the default. */
export function generate(random: Random, version: 0 | 1): string {
  return new Generator(random, version).file();
}

class Generator {
  private lines: string[] = [];
  private constants: [name: string, value: number][] = [];
  private wild: string[] = [];
  private serial = 0;

  constructor(
    private readonly random: Random,
    private version: number,
  ) {}

  file(): string {
    const { random } = this;
    if (random.withProbability(0.2)) this.setVersion();
    this.defines();
    if (random.withProbability(0.05)) this.codeBlock();
    const globals = [this.constants, this.wild, this.version] as const;
    for (let n = random.pick([1, 1, 1, 1, 2, 3]); n > 0; n--) {
      [this.constants, this.wild, this.version] = [[...globals[0]], [...globals[1]], globals[2]];
      this.program();
    }
    return this.lines.join(random.withProbability(0.1) ? '\r\n' : '\n') + random.one('\n|\n|');
  }

  private program(): void {
    const { random } = this;
    this.line(`.program ${this.name()}`);
    if (random.withProbability(0.3)) this.setVersion();
    this.defines();
    const optional = random.withProbability(0.5);
    const pins = random.withProbability(0.6) ? random.int(0, optional ? 4 : 5) : undefined;
    if (pins !== undefined)
      this.line(
        `.side_set ${this.value(pins)} ${optional ? random.one('opt|optional') : ''} ${random.one('||pindirs')}`,
      );
    const fifo = random.withProbability(0.6)
      ? ''
      : random.one(`txrx|tx|rx${this.version ? '|txput|txget|putget' : ''}`);
    if (fifo) this.line(`.fifo ${fifo}`);
    this.settings(fifo);

    const length = random.withProbability(0.1) ? random.pick([0, 32]) : random.int(1, 14);
    const labels = Array.from({ length }, () => (random.withProbability(0.3) ? this.name() : ''));
    const [wrapTarget, wrap] = [random.int(0, length * 2), random.int(0, length * 2)];
    const gpioBase = this.version ? random.pick([0, 16]) : 0;
    labels.forEach((label, address) => {
      if (address === wrapTarget && length > 0) this.line('.wrap_target');
      let prefix = label && `${random.one('||public |*')}${label}: `;
      const raw = (pins === undefined || optional) && random.withProbability(0.1);
      if (prefix && (raw || random.withProbability(0.5))) [prefix] = ['', this.line(prefix)];
      if (raw) this.line(`.word ${this.range(0, 0xffff)}`);
      else this.line(`${prefix}${this.instruction(labels, fifo, gpioBase)} ${this.timing(pins, optional)}`);
      if (address === wrap) this.line('.wrap');
    });
    while (random.withProbability(0.2)) this.codeBlock();
  }

  private settings(fifo: string): void {
    const { random } = this;
    const shift = (auto: string) =>
      `${random.one('|left|right')} ${random.one(auto)} ${random.withProbability(0.5) ? this.range(1, 32) : ''}`;
    const settings = [
      () => `.origin ${this.range(-1, 33)}`,
      () =>
        `.in ${this.range(this.version ? 1 : 32, 32)} ${shift(/put|get/.test(fifo) ? '|manual' : '|auto|manual')}`,
      () => `.out ${this.range(0, 32)} ${shift('|auto|manual')}`,
      () => `.set ${this.range(0, 5)}`,
      () => `.mov_status ${random.one('txfifo|rxfifo')} < ${this.range(0, 31)}`,
      () => `.mov_status irq ${random.one('|prev|next')} set ${this.range(0, 7)}`,
      () =>
        `.clock_div ${random.pick([1, 2, random.int(1, 65535)])}${random.one(`|.0|.5|.${random.int(0, 99)}`)}`,
    ];
    while (random.withProbability(0.6)) this.line(random.pick(settings)());
    while (random.withProbability(0.25)) {
      const value = random.one('pico.PIO.OUT_HIGH|True|0x1F|0b11|007|1.5|"a b"|"a" = "b"|;x|one|-1|é\\');
      this.lines.push(
        `.lang_opt ${random.one('python|python3|c-sdk|ada')} ${this.name()}${random.one('=| = ')}${value}`,
      );
    }
  }

  private instruction(labels: string[], fifo: string, gpioBase: number): string {
    const { random } = this;
    const comma = random.one(', |, |,| ');
    const target = random.pick(labels) || this.range(0, labels.length - 1);
    const polarity = random.withProbability(0.8) ? this.range(0, 1) : '';
    const action = random.one('|set|nowait|wait|clear');
    const entry = `rxfifo[${random.withProbability(0.3) ? 'y' : this.range(0, 7)}]`;
    const operation = random.one('||!|~|::');
    const sources = 'pins|x|y|null|status|isr|osr';
    const forms = [
      'nop',
      `jmp ${random.one('||!x|~ y|x--|y --|x−−|x!=y|x != y|pin|!osre')}${comma}${target}${random.one('|| + 0|*1')}`,
      `wait ${polarity} gpio${comma}${this.range(gpioBase, gpioBase + 31)}`,
      `wait ${polarity} pin${comma}${this.range(0, 31)}`,
      `wait ${polarity} irq${comma}${this.range(0, 7)} ${random.one('|rel')}`,
      `in ${random.one(sources)}${comma}${this.range(1, 32)}`,
      `out ${random.one('pins|x|y|null|pindirs|pc|isr|exec')}${comma}${this.range(1, 32)}`,
      `pull ${random.one('|ifempty')} ${random.one('|block|noblock')}`,
      `mov ${random.one('pins|x|y|exec|pc|isr|osr')}${comma}${operation}${random.one(sources)}`,
      `irq ${action} ${this.range(0, 7)} ${random.one('|rel')}`,
      `set ${random.one('pins|x|y|pindirs')}${comma}${this.range(0, 31)}`,
    ];
    if (['', 'txrx', 'rx'].includes(fifo))
      forms.push(`push ${random.one('|iffull')} ${random.one('|block|noblock')}`);
    if (fifo.includes('put')) forms.push(`mov ${entry}${comma}${operation}isr`);
    if (fifo.includes('get')) forms.push(`mov osr${comma}${operation}${entry}`);
    if (this.version)
      forms.push(
        `wait ${polarity} jmppin ${random.withProbability(0.5) ? `+ ${this.range(0, 3)}` : ''}`,
        `wait ${polarity} irq ${random.one('prev|next')}${comma}${this.range(0, 7)}`,
        `irq ${random.one('prev|next')} ${action} ${this.range(0, 7)}`,
        `mov pindirs${comma}${operation}${random.one(sources)}`,
      );
    return random.pick(forms);
  }

  private timing(pins: number | undefined, optional: boolean): string {
    const { random } = this;
    const delayBits = pins === undefined ? 5 : 5 - pins - Number(optional);
    const hasSide =
      pins === undefined ? random.withProbability(0.02) : !optional || random.withProbability(0.5);
    const side = hasSide
      ? `${random.one('side|side|sideset|side_set')} ${this.range(0, 2 ** (pins ?? 0) - 1)}`
      : '';
    const delay = random.withProbability(0.5)
      ? `[${this.range(0, 2 ** delayBits - 1)}${random.one('|| + 1 - 1')}]`
      : '';
    return random.withProbability(0.5) ? `${side} ${delay}` : `${delay} ${side}`;
  }

  /** Public defines show whatever an expression comes to, so theirs can be anything. */
  private defines(): void {
    const { random } = this;
    while (random.withProbability(0.6)) {
      const name = this.name();
      if (random.withProbability(0.5)) {
        const value = random.int(0, 40);
        this.line(`.define ${random.one('|public |*')}${name} ${this.value(value)}`);
        this.constants.push([name, value]);
      } else {
        this.line(`.define public ${name} ${this.expression(2)}`);
        this.wild.push(name);
      }
    }
  }

  private expression(depth: number): string {
    const { random } = this;
    const operand = (): string => {
      const prefix = random.one('||||| - | ::| - ::');
      if (depth > 0 && random.withProbability(0.2)) return `${prefix}(${this.expression(depth - 1)})`;
      if (this.wild.length > 0 && random.withProbability(0.2)) return prefix + random.pick(this.wild);
      return (
        prefix + this.literal(random.withProbability(0.1) ? random.int(0, 0x7fffffff) : random.int(1, 40))
      );
    };
    let text = operand();
    while (random.withProbability(0.7))
      text += ` ${random.pick(['+', '-', '*', '/', '&', '|', '^', '<<', '>>'])} ${operand()}`;
    return text;
  }

  /** Favours both ends, where a limit could be off by one. */
  private range(min: number, max: number): string {
    const { random } = this;
    return this.value(random.withProbability(0.3) ? random.pick([min, max]) : random.int(min, max));
  }

  private value(value: number): string {
    const { random } = this;
    if (this.constants.length > 0 && random.withProbability(0.2)) {
      const [name, known] = random.pick(this.constants);
      return known === value ? name : `(${name} + ${value - known})`;
    }
    return value < 0
      ? `(${value})`
      : random.withProbability(0.1)
        ? `(${value * 2 + 2}/2-1)`
        : this.literal(value);
  }

  private literal(value: number): string {
    const { random } = this;
    if (value < 2 && random.withProbability(0.1)) return value ? 'one' : 'ZERO';
    const hex = value.toString(16);
    return random.pick([
      `${value}`,
      `${value}`,
      `${value}`,
      `0${value}`,
      `0x${hex}`,
      `0X${hex.toUpperCase()}`,
      `0b${value.toString(2)}`,
    ]);
  }

  private name(): string {
    return `${this.random.one('loop|T|_|set_|x|Pins|constructor')}${this.serial++}`;
  }

  private setVersion(): void {
    this.version = this.random.int(0, 1);
    this.line(`.pio_version ${this.random.one(this.version ? '1|rp2350' : '0|rp2040')}`);
  }

  private codeBlock(): void {
    const { random } = this;
    this.lines.push(
      random.one('% c-sdk {|%c-sdk{|% {|% python {|%\tgo { text|% c-sdk-x {|% other {|% a { b {'),
    );
    while (random.withProbability(0.7))
      this.lines.push(
        random.one('int a = 1 % 2; // "q" \\|\tfoo();  ||   | %}|%} x|/* é \x7f\x01|.program no'),
      );
    this.lines.push(random.one('%}|%}  '));
  }

  /** Changes the case of keywords, and adds comments. */
  private line(text: string): void {
    const { random } = this;
    const cased = random.withProbability(0.15)
      ? text.replace(/(?<!\w)[a-z_]+(?!\w)/g, (word) => word.toUpperCase())
      : text;
    const spaced = random.withProbability(0.05)
      ? cased.replace(' ', random.one('\t|/**/| /* a\n * b **/ '))
      : cased;
    this.lines.push(random.one('|    |\t') + spaced + random.one('|||| ; note| // % x {| /* c */'));
    if (random.withProbability(0.1)) this.lines.push(random.one('|; é|  '));
  }
}

const FRAGMENTS =
  `.program .define .origin .side_set .wrap .wrap_target .word .lang_opt .pio_version .clock_div .fifo
  .mov_status .in .out .set .nothing jmp wait in out push pull mov irq set nop public opt side pin gpio osre pins null
  pindirs x y pc exec isr osr status block noblock iffull ifempty rel clear nowait jmppin next prev txrx tx rx txput
  txget putget one zero rp2040 rp2350 rxfifo txfifo left right auto manual loop0 T1 0 1 4 8 32 48 65536 2147483647
  2147483648 0x80000000 0x 0b2 1.5 .5 , : :: [ ] ( ) + - -- * / | & ^ << >> < != ! ~ = % %} { " ; // /* */ # é`.split(
    /\s+/,
  );

/** One small change, of the kind that leaves a source valid about as often as not. */
export function mutate(random: Random, source: string): string {
  const edit = (parts: string[], replacement: (old: string) => string, eligible = /\S/): string => {
    const places = parts.flatMap((part, i) => (eligible.test(part) ? [i] : []));
    if (places.length === 0) return source;
    const i = random.pick(places);
    return parts.with(i, replacement(parts[i])).join('');
  };
  const tokens = source.match(/\s+|\.?\w+|./gsu) ?? [];
  const lines = source.split(/(?<=\n)/);
  const nudge = (old: string) => String(Math.abs(Number(old) + random.pick([-1, 1])));
  return random.pick([
    () => edit(tokens, () => ''),
    () => edit(tokens, () => random.pick(FRAGMENTS)),
    () => edit(tokens, () => random.pick(tokens)),
    () => edit(tokens, (old) => `${old}${random.one('| ')}${random.pick(FRAGMENTS)}${random.one('| ')}`),
    () => edit(tokens, nudge, /^\d+$/),
    () => edit(tokens, nudge, /^\d+$/),
    () => edit(tokens, () => random.one('|\n| |\r'), /\s/),
    () => edit(lines, () => ''),
    () => edit(lines, (old) => old + random.pick(lines)),
    () => edit([...source], () => ''),
    () => [...source].slice(0, random.int(0, source.length)).join(''),
  ])();
}
