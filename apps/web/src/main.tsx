import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/styles/base.css';
import './ui';
import { App } from './shell/App';
import { startShortcuts } from './state/run/shortcuts';
import { startTheme } from './state/view/theme';
import { startTypeScale } from './state/view/type-scale';
import { watchForUpdates } from './state/updates/updates';
import { simulatorWorker } from './state/run/runner';
import { startNavigation } from './state/workspace/navigation';
import { startSaving } from './state/workspace/saving';

startTheme();
startTypeScale();
startShortcuts();
startSaving();
watchForUpdates();
// Started now, it makes the first Run instant.
simulatorWorker.ensure();
void startNavigation().then(() =>
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
