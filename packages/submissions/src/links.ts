/** Finds project links in text, however mail programs and forms have treated them. */

/** A line break, with what mail puts around one: quoted-printable's `=` before it, and a reply's `>` after it. */
const BREAK = String.raw`(?:[ \t]*=?\n[ \t>]*|<br ?/?>|<wbr ?/?>)`;
const loosely = (word: string): string => [...word].join(`${BREAK}?`);
/** Redirections, such as Outlook's Safe Links, escape the `#` and the `=`. */
const KEY = new RegExp(`(?:[#&]|%23)${BREAK}?${loosely('project')}${BREAK}?(?:=3D|%3D|=)`, 'gi');
const SITE_BEFORE_KEY = new RegExp(String.raw`https?://[^\s",;<>]*(?:${BREAK}(?:\S*/)?)?$`, 'i');
const MAX_SITE_LENGTH = 2000;
const FIRST_PIECE = new RegExp(String.raw`${BREAK}?([\w.-]*)`, 'y');
/** A form's one-line field turns a pasted line break into a space. */
const NEXT_PIECE = new RegExp(String.raw`(?:${BREAK}+| +)([\w.-]+)`, 'y');
/** What a redirection adds. */
const QUERY = /(?:&[\w.]+=[^\s",;<>&]*)*/y;
/** The version, and the length of the data, which a dot and the checksum follow. */
const HEADER = /^\d+\.(\d+)\./;
const CHECKSUM = /^\.[\da-f]{8}/;
const CHECKSUM_LENGTH = 9;
/** A line that is one word of this length is more of a link, and no name. */
const MIN_WRAPPED_LINE = 40;

/** A character for private use, which stands where a link was. */
const MARK = '\ue000';
export const LINK_MARKS = new RegExp(`${MARK}(\\d+)${MARK}`, 'g');
/** Any other address. */
export const ADDRESSES = /https?:\/\/[^\s"<>]*|#(?:lesson|example)=[\w-]*/gi;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** A link says how long it is, so its pieces can be told from what follows it. */
function readValue(text: string, start: number): { value: string; end: number } {
  const first = matchAt(FIRST_PIECE, text, start)!;
  let [value, end] = [first[1], start + first[0].length];
  let ifCutShort = { value, end };
  for (;;) {
    const [header, length] = HEADER.exec(value) ?? [];
    const dataEnd = header ? header.length + Number(length) : Infinity;
    if (value.length >= dataEnd + CHECKSUM_LENGTH) {
      if (!CHECKSUM.test(value.slice(dataEnd))) return ifCutShort;
      return { value: value.slice(0, dataEnd + CHECKSUM_LENGTH), end };
    }
    const next = matchAt(NEXT_PIECE, text, end);
    if (!next || (!header && !/^[\d.]*$/.test(value))) return ifCutShort;
    const goesOn = ifCutShort.end === end && next[1].length >= MIN_WRAPPED_LINE;
    value += next[1];
    end += next[0].length;
    if (goesOn) ifCutShort = { value, end };
  }
}

/** Puts a numbered mark in each link's place. The links come back as fragments, each in one piece. */
export function liftLinks(original: string): { text: string; links: string[] } {
  const whole = original.replaceAll(MARK, '');
  const links: string[] = [];
  let [text, at] = ['', 0];
  for (let key; (key = matchAt(KEY, whole, at));) {
    const before = whole.slice(at, key.index);
    const site = SITE_BEFORE_KEY.exec(before.slice(-MAX_SITE_LENGTH))?.[0] ?? '';
    const { value, end } = readValue(whole, key.index + key[0].length);
    // Other sites have fields of this name too.
    if (!key[0].startsWith('#') && !/^\d+\./.test(value)) {
      text += whole.slice(at, end);
      at = end;
      continue;
    }
    text += `${before.slice(0, before.length - site.length)}${MARK}${links.length}${MARK}`;
    links.push(`#project=${value}`);
    at = end + matchAt(QUERY, whole, end)![0].length;
  }
  return { text: text + whole.slice(at), links };
}

/** Why an address that has no project in it cannot be marked. */
export function explainAddress(address: string): string {
  const kind = /#(lesson|example)=/i.exec(address)?.[1].toLowerCase();
  const fault = kind
    ? `This is the address of ${kind === 'lesson' ? 'a lesson' : 'an example'}, and holds none of the student's work.`
    : 'This link holds no project.';
  return `${fault} Use one that the Share button made: it has #project= in it.`;
}
