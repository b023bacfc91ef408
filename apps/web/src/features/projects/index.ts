import './projects.css';

export { DropTarget } from './DropTarget';
export { ExamplesMenu } from './ExamplesMenu';
export { loadProjectDialogs, ProjectMenu } from './ProjectMenus';
export { ProjectTitle } from './ProjectTitle';
export { loadTransfers } from './transfer';
