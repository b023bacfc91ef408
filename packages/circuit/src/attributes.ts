/** A part's attributes, described once for its model, its view, the checks and the property editor. */

export type Attrs = Readonly<Record<string, string | undefined>>;

interface Described {
  readonly label: string;
  readonly help?: string;
  /** Another name that Wokwi takes for it. */
  readonly alias?: string;
  /** An edit during a run also reaches the model at once, as the control of the same name. */
  readonly live?: boolean;
}

export interface NumberAttribute extends Described {
  readonly kind: 'number';
  readonly default: number;
  readonly min: number;
  readonly max: number;
  /** With a whole step, the value is rounded to a whole number. */
  readonly step?: number;
  readonly unit?: string;
}

export interface ChoiceAttribute extends Described {
  readonly kind: 'choice';
  readonly default: string;
  /** Each is a value, or a value and its label. */
  readonly options: readonly (string | readonly [value: string, label: string])[];
}

/** Written as "1" or "0". */
export interface FlagAttribute extends Described {
  readonly kind: 'flag';
  readonly default: boolean;
}

/** `lines` is text of several lines. */
export interface TextAttribute extends Described {
  readonly kind: 'text' | 'lines' | 'colour';
  readonly default: string;
}

export type Attribute = NumberAttribute | ChoiceAttribute | FlagAttribute | TextAttribute;
export type Attributes = Readonly<Record<string, Attribute>>;

export type AttributeValues<Specs extends Attributes> = {
  [Name in keyof Specs]: Specs[Name]['kind'] extends 'number'
    ? number
    : Specs[Name]['kind'] extends 'flag'
      ? boolean
      : string;
};

/** Every attribute's value: its default if it is absent or unreadable, and the nearest limit if it is out of range. */
export function readAttributes<Specs extends Attributes>(specs: Specs, attrs: Attrs): AttributeValues<Specs> {
  const values = Object.entries(specs).map(([name, spec]) => [
    name,
    readAttribute(spec, attributeText(spec, name, attrs)),
  ]);
  return Object.fromEntries(values) as AttributeValues<Specs>;
}

/** As it is written, under either of its names. */
export function attributeText({ alias }: Attribute, name: string, attrs: Attrs): string | undefined {
  return attrs[name] ?? (alias === undefined ? undefined : attrs[alias]);
}

export function readAttribute(spec: Attribute, text: string | undefined): number | boolean | string {
  if (text === undefined) return spec.default;
  switch (spec.kind) {
    case 'number': {
      const value = parseNumber(text);
      if (Number.isNaN(value)) return spec.default;
      return Math.min(Math.max(Number.isInteger(spec.step) ? Math.round(value) : value, spec.min), spec.max);
    }
    case 'flag':
      return !['', '0', 'false'].includes(text);
    case 'choice':
      return findOption(spec, text) ?? spec.default;
    default:
      return text;
  }
}

/** What to give in place of `text`, if that cannot be used as it stands. */
export function attributeAdvice(spec: Attribute, text: string): string | undefined {
  if (text === '') return undefined;
  if (spec.kind === 'number' && parseNumber(text) !== readAttribute(spec, text)) {
    const unit = spec.unit ? ` ${spec.unit}` : '';
    return `Give a ${Number.isInteger(spec.step) ? 'whole ' : ''}number from ${spec.min} to ${spec.max}${unit}.`;
  }
  if (spec.kind === 'choice' && findOption(spec, text) === undefined) {
    return `Give one of: ${optionValues(spec)
      .map((value) => `"${value}"`)
      .join(', ')}.`;
  }
  return undefined;
}

function parseNumber(text: string): number {
  return text.trim() === '' ? NaN : Number(text);
}

function optionValues({ options }: ChoiceAttribute): string[] {
  return options.map((option) => (typeof option === 'string' ? option : option[0]));
}

function findOption(spec: ChoiceAttribute, text: string): string | undefined {
  return optionValues(spec).find((value) => value.toLowerCase() === text.toLowerCase());
}
