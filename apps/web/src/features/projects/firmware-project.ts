import { landingExample } from '@pico-playground/examples';
import { firmwareFile, readSettings, updateSettings, type Project } from '@pico-playground/project';
import { withFiles } from '../../platform/storage/changes';
import type { Workspace } from '../../state/workspace/workspace';

/**
 * Firmware knows nothing of the bench, so it takes the open project's circuit, terminal pins and analyser. Another build
 * of the open firmware takes its notes and checks too. What is dropped with it comes first.
 */
export function firmwareProject(
  dropped: Project,
  { project, origin }: Pick<Workspace, 'project' | 'origin'>,
): Project {
  if (firmwareFile(project)?.name === firmwareFile(dropped)!.name) return withFiles(project, dropped);
  const circuit: Project = withFiles(new Map(), [['diagram.json', project.get('diagram.json')]]);
  // A visitor did not choose the landing example, whose terminal would hide what most firmware prints.
  if (origin.kind === 'example' && origin.id === landingExample.id) return withFiles(circuit, dropped);
  const { serial, analyser } = readSettings(project).settings;
  return withFiles(updateSettings(circuit, { serial, analyser }), dropped);
}
