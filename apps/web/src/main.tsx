import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/base.css';
import './ui';
import { App } from './app/App';
import { startShortcuts } from './app/shortcuts';
import { startTheme } from './app/theme';
import { startTypeScale } from './app/type-scale';
import { watchForUpdates } from './hosting/updates';
import { simulatorWorker } from './run/runner';
import { startNavigation } from './workspace/navigation';
import { startSaving } from './workspace/saving';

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
