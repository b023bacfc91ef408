/** For the command line, which streams what the public library keeps. public.ts is what is published. */
export { assembleSource } from './assemble';
export { Runner } from './board/runner';
export { checkOpened } from './check';
export { parseDuration } from './duration';
export { buildC } from './host/build-c';
export { errorCode, fileError, readWhole, withFile } from './host/files';
export { SITE_FOLDER } from './host/locations';
export { buildProgram, readInterpreter } from './load';
export { openProject } from './sources/open-project';
export { isLink, openSource } from './sources/open-source';
