export { parseDuration } from './duration';
export { buildC } from './host/build-c';
export { errorCode, fileError, readWhole, withFile } from './host/files';
export { loadPython } from './host/load-python';
export { SITE_FOLDER } from './host/locations';
export { Slicer } from './slicer';
export { openProject } from './sources/open-project';
export { isLink, openSource } from './sources/open-source';
