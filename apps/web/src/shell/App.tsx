import { ALargeSmall, Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { LessonsMenu } from '../features/lessons/LessonsMenu';
import { DropTarget, ExamplesMenu, ProjectMenu, ProjectTitle } from '../features/projects';
import { OpenInFull } from '../features/share/OpenInFull';
import { ShareButton } from '../features/share/ShareButton';
import { Transport } from '../features/transport/Transport';
import { IconButton } from '../ui';
import './app.css';
import './modes.css';
import { isEmbedded } from '../platform/modes';
import { MessageList } from './MessageList';
import { chooseTheme, useTheme } from '../state/view/theme';
import { chooseLargeType, useTypeScale } from '../state/view/type-scale';
import { Workbench } from './Workbench';

function ThemeButton(): ReactElement {
  const other = useTheme(({ theme }) => (theme === 'dark' ? 'light' : 'dark'));
  return (
    <IconButton
      icon={other === 'dark' ? Moon : Sun}
      label={`Use the ${other} theme`}
      onClick={() => chooseTheme(other)}
    />
  );
}

function LargeTypeButton(): ReactElement {
  const isLarge = useTypeScale(({ scale }) => scale > 1);
  return (
    <IconButton
      icon={ALargeSmall}
      label="Large type"
      title="Large type, for a projector"
      aria-pressed={isLarge}
      onClick={() => chooseLargeType(!isLarge)}
    />
  );
}

function AppBar(): ReactElement {
  return (
    <header className="app-bar">
      <div className="app-identity">
        <h1>
          <img src="icon.svg" alt="" width={22} height={22} />
          <span>Pico Playground</span>
        </h1>
        <ProjectTitle />
      </div>
      <Transport />
      <nav className="app-actions" aria-label="Projects">
        <LessonsMenu />
        <ExamplesMenu />
        <ProjectMenu />
        <ShareButton />
        <LargeTypeButton />
        <ThemeButton />
      </nav>
    </header>
  );
}

function EmbeddedBar(): ReactElement {
  return (
    <header className="app-bar embedded-bar">
      <h1 className="visually-hidden">Pico Playground</h1>
      <Transport />
      <div className="app-actions">
        <LargeTypeButton />
        <OpenInFull />
      </div>
    </header>
  );
}

export function App(): ReactElement {
  return (
    <div className="app">
      {isEmbedded ? <EmbeddedBar /> : <AppBar />}
      <Workbench />
      <MessageList />
      {!isEmbedded && <DropTarget />}
    </div>
  );
}
