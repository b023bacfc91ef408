import './controls.css';
import './overlays.css';

export { Button, IconButton } from './Button';
export { Panel } from './Panel';
export { Select } from './Select';
export { ConfirmDialog } from './ConfirmDialog';
export { Dialog } from './Dialog';
export { loadOverlays } from './load-overlays';
export { Menu, type MenuGroup } from './Menu';
export { Popover } from './Popover';
export { commitDrafts, useDraft } from './use-draft';
export { NameDialog } from './NameDialog';
