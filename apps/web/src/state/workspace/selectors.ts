/** What the panels read from the open project. Each is worked out again only when its own files change. */
import {
  needsRadio,
  readDiagram,
  readSettings,
  type FileContent,
  type Project,
} from '@pico-playground/project';
import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useWorkspace } from './workspace';

/** The part of the project whose paths match. */
function useFiles(pattern: RegExp): Project {
  return useWorkspace(
    useShallow(
      ({ project }) => new Map<string, FileContent>([...project].filter(([path]) => pattern.test(path))),
    ),
  );
}

export function useSettings(): ReturnType<typeof readSettings> {
  const files = useFiles(/^playground\.json$/);
  return useMemo(() => readSettings(files), [files]);
}

export function useDiagram(): ReturnType<typeof readDiagram> {
  const files = useFiles(/^diagram\.json$/);
  const wantsRadio = useWorkspace(
    ({ project }) => !String(project.get('diagram.json')).includes('"parts"') && needsRadio(project),
  );
  return useMemo(() => readDiagram(files, wantsRadio), [files, wantsRadio]);
}

export function usePioSources(): Project {
  return useFiles(/\.pio$/);
}

/** Whether the project is a task: a lesson, or a teacher's. Reading the checks takes code that loads later. */
export function useHasChecks(): boolean {
  return useWorkspace(({ project }) => {
    const settings = project.get('playground.json');
    return typeof settings === 'string' && /"checks"\s*:/.test(settings);
  });
}
