import { Check, Download, MonitorDown, RefreshCw } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { compilerParts } from '../../platform/hosting/compiler-store';
import { useInstallation } from '../../state/updates/install';
import { reloadSaved, useUpdate } from '../../state/updates/updates';
import { Button, Dialog } from '../../ui';
import { fetchCompilers, findMissing, sizeOf, useCompilers } from './compilers';
import './offline.css';

const STORED = 'Stored';
const SITE_STATES = {
  ready: STORED,
  fetching: 'Fetching…',
  failed: 'Not stored',
  unsupported: 'Needs the server',
};

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

function Row({ name, state }: { name: string; state: string }): ReactElement {
  return (
    <li>
      <span>{name}</span>
      <span className={state === STORED ? 'offline-stored' : 'offline-absent'}>
        {state === STORED && <Check aria-hidden />}
        {state}
      </span>
    </li>
  );
}

function describeUse(isSupported: boolean): string {
  if (isSupported)
    return 'What is stored in this browser works with no network. Fetch the rest before class.';
  const reason = isSecureContext
    ? 'This browser cannot keep the page'
    : 'Over plain http the page cannot be kept';
  return `${reason}, so it needs its server. The C and C++ compilers can still be fetched before class.`;
}

export function OfflineDialog({ onClose }: { onClose(): void }): ReactElement {
  const { state, appOffer } = useInstallation();
  const { missing, progress, failure } = useCompilers();
  const hasUpdate = useUpdate(({ available }) => available);
  useEffect(() => void findMissing(), []);

  const compilerState = (withCpp: boolean): string => {
    if (compilerParts.length === 0) return 'Not on this site';
    if (!missing) return 'Looking…';
    if (!missing.some(({ name }) => withCpp || name !== 'cpp')) return STORED;
    return progress ? 'Fetching…' : 'Not stored';
  };
  const isComplete = missing?.length === 0 && state !== 'failed' && state !== 'fetching';
  const installApp = (): void => {
    void appOffer?.prompt();
    useInstallation.setState({ appOffer: undefined });
  };

  return (
    <Dialog title="Use offline" description={describeUse(state !== 'unsupported')} onClose={onClose}>
      <ul className="offline-list" aria-label="What is stored">
        <Row name="The page, PIO, examples and lessons" state={SITE_STATES[state]} />
        <Row name="Python" state={SITE_STATES[state]} />
        <Row name="C" state={compilerState(false)} />
        <Row name="C++" state={compilerState(true)} />
      </ul>
      {(failure ?? state === 'failed') && (
        <p className="offline-failure" role="alert">
          {failure ??
            'The page could not be stored. Check the connection, and that this site may store data.'}
        </p>
      )}
      <div className="dialog-row offline-actions">
        {isComplete ? (
          <p role="status">{state === 'ready' ? 'Ready to work offline.' : 'The compilers are stored.'}</p>
        ) : (
          <Button
            variant="primary"
            icon={Download}
            aria-disabled={!!progress}
            onClick={() => void fetchCompilers()}
          >
            Fetch the compilers
          </Button>
        )}
        {progress && progress.totalBytes > 0 ? (
          <>
            <progress aria-label="Download" value={progress.receivedBytes} max={progress.totalBytes} />
            <span className="offline-absent">
              {megabytes(progress.receivedBytes)} of {megabytes(progress.totalBytes)}
            </span>
          </>
        ) : (
          <span className="offline-absent offline-size">
            {!!missing?.length && megabytes(sizeOf(missing))}
          </span>
        )}
        {appOffer && !progress && (
          <Button icon={MonitorDown} onClick={installApp}>
            Install as an app
          </Button>
        )}
      </div>
      {hasUpdate && (
        <div className="dialog-row offline-actions dialog-more">
          <p className="offline-size">A new version is ready. Your work is kept.</p>
          <Button icon={RefreshCw} onClick={() => void reloadSaved()}>
            Reload
          </Button>
        </div>
      )}
    </Dialog>
  );
}
