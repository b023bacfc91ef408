import { SETTINGS_FILE } from './file-names';
import { isObject } from './json/document';
import { editJson } from './json/edit';
import type { Project } from './project';
import { settingsDocument } from './settings';

/** The lesson that playground.json names. While that file is missing or has a syntax error, it is `lastKnown`. */
export function namedLesson(project: Project, lastKnown?: string): string | undefined {
  const settings = settingsDocument(project).value();
  if (!isObject(settings)) return lastKnown;
  return typeof settings.lesson === 'string' ? settings.lesson : undefined;
}

/** With another project's `checks` and `teacherFiles` for its own. It stays as it is if either cannot be read. */
export function withChecksOf(project: Project, teacher: Project): Project {
  const document = settingsDocument(project);
  const [own, theirs] = [document.value(), settingsDocument(teacher).value()];
  if (!isObject(own) || !isObject(theirs)) return project;
  const { checks, teacherFiles } = theirs;
  return new Map(project).set(SETTINGS_FILE, editJson(document.text, own, { ...own, checks, teacherFiles }));
}
