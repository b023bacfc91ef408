import { isObject } from './json/document';
import type { Project } from './project';
import { settingsDocument } from './settings';

/** The lesson that playground.json names. While that file is missing or has a syntax error, it is `lastKnown`. */
export function namedLesson(project: Project, lastKnown?: string): string | undefined {
  const settings = settingsDocument(project).value();
  if (!isObject(settings)) return lastKnown;
  return typeof settings.lesson === 'string' ? settings.lesson : undefined;
}
