import { PICO_BOARD } from '@pico-playground/devices';
import { counted } from '@pico-playground/project';
import type { Build } from '@pico-playground/toolchain';
import { Check, CircleX, Download, LoaderCircle, TriangleAlert, X, type LucideIcon } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { useBuild } from '../../state/build/build-store';
import { buildWhileTyping, cancel } from '../../state/build/builder';
import type { Activity } from '../../platform/workers/compiler';
import { compilesDifferently } from '../../state/workspace/stale';
import { Button, IconButton } from '../../ui';
import { useWorkspace } from '../../state/workspace/workspace';
import './build.css';
import { downloadFirmware } from './download-firmware';

const KB = 1024;
const FLASH_BYTES = PICO_BOARD.flashBytes;
const RAM_BYTES = PICO_BOARD.chip.memory.sram.size;

interface Status {
  text: string;
  icon?: LucideIcon;
  tone?: 'busy' | 'good' | 'warning' | 'error';
}

const megabytes = (bytes: number): string => (bytes / KB / KB).toFixed(1);

function describeActivity(activity: Activity): string {
  switch (activity.stage) {
    case 'download':
      return `Downloading the compiler, once only: ${megabytes(activity.receivedBytes)} of ${megabytes(activity.totalBytes)} MB`;
    case 'start':
      return 'Starting the compiler';
    case 'check':
      return 'Compiling';
    case 'compile':
      return `Compiling ${activity.file}${activity.total > 1 ? ` (${activity.done + 1} of ${activity.total})` : ''}`;
    case 'link':
      return 'Linking';
  }
}

function describeBuild({ problems, unavailable }: Build): Status {
  if (unavailable) return { text: 'No compiler', icon: CircleX, tone: 'error' };
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) return { text: counted(errors, 'error'), icon: CircleX, tone: 'error' };
  if (problems.length === 0) return { text: 'Built', icon: Check, tone: 'good' };
  return { text: `Built, ${counted(problems.length, 'warning')}`, icon: TriangleAlert, tone: 'warning' };
}

function Usage({ name, bytes, of }: { name: string; bytes: number; of: number }): ReactElement {
  const exact = `${bytes.toLocaleString('en')} of ${of.toLocaleString('en')} bytes`;
  return (
    <span className="build-usage" title={`${name}: ${exact} (${((100 * bytes) / of).toFixed(1)}%)`}>
      {name}
      <span className="build-meter" aria-hidden>
        <span style={{ width: `${(100 * bytes) / of}%` }} />
      </span>
      <span className="build-size">{(bytes / KB).toFixed(1)} kB</span>
    </span>
  );
}

/** Under a C project's editor: what the compiler is doing, and what it made. */
export function BuildBar(): ReactElement {
  const { activity, latest } = useBuild();
  const edited = useWorkspace(({ project }) => !!latest && compilesDifferently(latest.project, project));
  useEffect(buildWhileTyping, []);

  let status: Status = { text: edited ? 'Edited' : 'Not built yet' };
  if (activity) status = { text: describeActivity(activity), icon: LoaderCircle, tone: 'busy' };
  else if (latest && !edited) status = describeBuild(latest.build);
  const download = activity?.stage === 'download' ? activity : undefined;
  const usage = download ? undefined : latest?.build.usage;

  return (
    <div className={`build-bar ${edited ? 'build-edited' : ''}`} role="group" aria-label="Build">
      {download && (
        <progress
          aria-label="Download of the compiler"
          value={download.receivedBytes}
          max={download.totalBytes}
        />
      )}
      <span className={`build-status build-${status.tone ?? 'idle'}`} data-testid="build-status">
        {status.icon && <status.icon aria-hidden />}
        <span>{status.text}</span>
      </span>
      {activity && <IconButton icon={X} label="Cancel the build" onClick={cancel} />}
      <span className="build-gap" />
      {usage && <Usage name="Flash" bytes={usage.flashBytes} of={FLASH_BYTES} />}
      {usage && <Usage name="RAM" bytes={usage.ramBytes} of={RAM_BYTES} />}
      <Button
        variant="quiet"
        icon={Download}
        aria-label="Download UF2"
        title="Download UF2. Hold BOOTSEL while you plug a Pico in, then copy the file to its drive."
        onClick={() => void downloadFirmware('uf2')}
      >
        UF2
      </Button>
      <Button
        variant="quiet"
        icon={Download}
        aria-label="Download ELF"
        title="Download ELF, with symbols and line numbers for a debugger."
        onClick={() => void downloadFirmware('elf')}
      >
        ELF
      </Button>
    </div>
  );
}
