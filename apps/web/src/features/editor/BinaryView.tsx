import { readFirmware } from '@pico-playground/firmware';
import { decodeText, firmwareFile } from '@pico-playground/project';
import { Cpu, FileDigit } from 'lucide-react';
import { Fragment, useMemo, type ReactElement } from 'react';
import { describeError } from '../../ui/messages';

type Fact = [name: string, value: string];

const MAX_PREVIEW_BYTES = 100_000;

const formatSize = (bytes: number): string => `${bytes.toLocaleString('en')} bytes`;

function firmwareFacts(bytes: Uint8Array): Fact[] {
  try {
    const { info, segments, entry, symbols } = readFirmware(bytes);
    const size = segments.reduce((sum, segment) => sum + segment.bytes.length, 0);
    return [
      ['Program', info.name ?? 'Not named'],
      ['Image', `${formatSize(size)}, started from ${entry === undefined ? 'flash' : 'RAM'}`],
      ['Symbols', symbols.length > 0 ? symbols.length.toLocaleString('en') : 'None'],
      ['Pins', info.pins.map(({ pin, label }) => `GP${pin}: ${label}`).join('\n') || 'None declared'],
    ];
  } catch (error) {
    return [['Cannot be run', describeError(error)]];
  }
}

/** The start of a file that is text in another encoding than UTF-8, such as Notepad's ANSI or UTF-16. */
function previewOf(bytes: Uint8Array): string | undefined {
  const text = decodeText(bytes.subarray(0, MAX_PREVIEW_BYTES));
  return text === '' || /[^\P{Cc}\t\n]/u.test(text) ? undefined : text;
}

export function BinaryView({ path, bytes }: { path: string; bytes: Uint8Array }): ReactElement {
  const firmware = useMemo(() => {
    const file = firmwareFile(new Map([[path, bytes]]));
    return file && firmwareFacts(file.bytes);
  }, [path, bytes]);
  const preview = useMemo(() => (firmware ? undefined : previewOf(bytes)), [firmware, bytes]);
  const facts: Fact[] = [['File size', formatSize(bytes.length)], ...(firmware ?? [])];
  return (
    <div className="binary-view">
      <h3>
        {firmware ? <Cpu aria-hidden /> : <FileDigit aria-hidden />}
        {path}
      </h3>
      <dl>
        {facts.map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
      <p className="binary-note">
        {firmware
          ? 'This is compiled firmware, so there is no source to edit. To try another build, drop it on the page.'
          : preview
            ? 'This text is not UTF-8, so it is kept as it is. To edit it here, save it as UTF-8 and add it again.'
            : 'This is not a text file. It is kept with the project as it is.'}
      </p>
      {preview && <pre>{preview}</pre>}
    </div>
  );
}
