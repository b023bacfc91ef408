import { examples, findLesson } from '@pico-playground/examples';
import { fromFragment, InputError, type Project } from '@pico-playground/project';
import { type OpenedProject, type OpenOptions, openProject } from './open-project';

export function isLink(source: string): boolean {
  return /^https?:\/\/|^\S*#(project|lesson|example)=/i.test(source);
}

function projectInLink(link: string): Project {
  const fields = new URLSearchParams(link.slice(link.indexOf('#') + 1));
  const project =
    fromFragment(link) ??
    findLesson(fields.get('lesson') ?? '')?.project ??
    examples.find(({ id }) => id === fields.get('example'))?.project;
  if (project) return project;
  throw new InputError(
    'This link holds no project. Use one that the Share button made: it has #project= in it.',
  );
}

/** Throws `InputError`. */
export async function openSource(source: string, options?: OpenOptions): Promise<OpenedProject> {
  if (!isLink(source)) return openProject(source, options);
  return { project: projectInLink(source), inputs: [], pathOf: (file) => file };
}
