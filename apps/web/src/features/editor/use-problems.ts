import { checkDiagram } from '@pico-playground/circuit';
import { explainPasting, projectKind, type Problem } from '@pico-playground/project';
import { useEffect, useMemo, useState } from 'react';
import { useBuild } from '../../state/build/build-store';
import { useRun } from '../../state/run/run-store';
import { runsDifferently } from '../../state/workspace/stale';
import { usePartsReady } from '../breadboard/use-parts';
import { useDiagram, usePioSources, useSettings } from '../../state/workspace/selectors';
import { useWorkspace } from '../../state/workspace/workspace';

const NONE: Problem[] = [];
const SETTLE_MS = 500;

/** A half-typed line is always wrong, so the list waits for a pause in the typing. */
function useSettled(problems: Problem[]): Problem[] {
  const [settled, setSettled] = useState(problems);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(problems), problems.length > 0 ? SETTLE_MS : 0);
    return () => clearTimeout(timer);
  }, [problems]);
  return settled;
}

function useAssemblyProblems(): Problem[] {
  const sources = usePioSources();
  const [problems, setProblems] = useState(NONE);
  useEffect(() => {
    import('../../state/workspace/assemblies').then(
      ({ assembleFiles }) =>
        setProblems(
          explainPasting(
            assembleFiles(sources).flatMap(({ file, diagnostics }) =>
              diagnostics.map((found) => ({ ...found, file })),
            ),
            sources,
          ),
        ),
      // If the assembler cannot be fetched, Run still lists the same problems.
      () => setProblems(NONE),
    );
  }, [sources]);
  return problems;
}

/** What the last Run found, until an edit may have fixed it. */
function useBuildProblems(): Problem[] {
  const build = useRun((store) => store.build);
  const current = useWorkspace(
    ({ project }) =>
      build !== undefined && build.problems.length > 0 && !runsDifferently(build.project, project),
  );
  return current ? build!.problems : NONE;
}

/** What the compiler last found. It stands until the next build, so that the list does not blink as you type. */
function useCompilerProblems(): Problem[] {
  const build = useBuild((store) => store.latest?.build);
  const isC = useWorkspace(({ project }) => projectKind(project) === 'c');
  return isC && build ? build.problems : NONE;
}

/** The problems that show as you type, and those that only Run can find. Errors come first. */
export function useProblems(): Problem[] {
  const settings = useSettings();
  const diagram = useDiagram();
  const assembly = useAssemblyProblems();
  const built = useBuildProblems();
  const compiled = useCompilerProblems();
  const partsReady = usePartsReady(diagram.diagram);
  const wiring = useMemo(() => (partsReady ? checkDiagram(diagram.diagram) : []), [diagram, partsReady]);

  const typed = useSettled(
    useMemo(
      () => [...assembly, ...settings.problems, ...diagram.problems, ...wiring],
      [assembly, settings, diagram, wiring],
    ),
  );

  return useMemo(() => {
    const all = [...typed, ...compiled, ...built];
    const distinct = new Map(
      all.map((problem) => [`${problem.file}:${problem.line}:${problem.message}`, problem]),
    );
    return [...distinct.values()].sort((a, b) => a.severity.localeCompare(b.severity));
  }, [typed, compiled, built]);
}
