import './lists.css';

export { MyProjectsDialog } from './MyProjectsDialog';
export { VersionsDialog } from './VersionsDialog';
