/** Every edit of the picture goes through diagram.json, and can be undone. So can what came from elsewhere, if asked twice. */
import {
  type Diagram,
  type FileContent,
  followRenames,
  type Project,
  readDiagram,
  updateDiagram,
} from '@pico-playground/project';
import { create } from 'zustand';
import { describeError, dismissMessage, showError, showInfo } from '../../../ui/messages';
import { editProject, onEdited, onOpened, useWorkspace } from '../../../state/workspace/workspace';
import { withAttribute } from './edits';
import { useEditor } from './state';

const FILE = 'diagram.json';
const MAX_STEPS = 200;

interface Step {
  /** What it leads back, or on, to. Undefined: there is no such file. */
  version: FileContent | undefined;
  /** Edits in a row with the same topic, such as the nudges of a part, are one step. */
  topic?: string;
  /** It was typed into the file, restored, or saved by another tab. */
  external?: boolean;
}

interface History {
  past: Step[];
  future: Step[];
}

export const useHistory = create<History>(() => ({ past: [], future: [] }));

let writing = false;
/** The message that asks about an external step. It holds only for the history that it was asked about. */
let question: number | undefined;

useHistory.subscribe(() => {
  if (question !== undefined) dismissMessage(question);
  question = undefined;
});

function record(step: Step): void {
  useHistory.setState(({ past, future }) => {
    const last = future.length === 0 ? past.at(-1) : undefined;
    const continues = step.external ? last?.external : step.topic !== undefined && step.topic === last?.topic;
    return { past: continues ? past : [...past, step].slice(-MAX_STEPS), future: [] };
  });
}

onOpened(() => useHistory.setState({ past: [], future: [] }));

onEdited((now, before) => {
  if (writing || now.project.get(FILE) === before.project.get(FILE)) return;
  record({ version: before.project.get(FILE), external: true });
  // The wires may have other numbers now.
  if (useEditor.getState().selection?.wire !== undefined) useEditor.setState({ selection: undefined });
  useEditor.setState({ wiring: undefined });
});

function write(project: Project): void {
  writing = true;
  try {
    editProject(project);
  } finally {
    writing = false;
  }
}

/** Returns whether anything changed. */
export function edit(change: (diagram: Diagram) => Diagram, topic?: string): boolean {
  const { project } = useWorkspace.getState();
  try {
    const edited = updateDiagram(project, change(readDiagram(project).diagram));
    if (edited === project) return false;
    const [error] = readDiagram(edited).problems.filter(({ severity }) => severity === 'error');
    if (error) throw new Error(`That edit cannot be made. ${error.message}`);
    write(followRenames(project, edited));
    record({ version: project.get(FILE), topic });
    return true;
  } catch (error) {
    showError(describeError(error));
    return false;
  }
}

export function setAttribute(partId: string, name: string, value: string): void {
  edit((diagram) => withAttribute(diagram, partId, name, value), `${partId} ${name}`);
}

function travel(from: keyof History, to: keyof History): void {
  const history = useHistory.getState();
  const step = history[from].at(-1);
  if (!step) return;
  const { project } = useWorkspace.getState();
  const restored = new Map(project);
  if (step.version === undefined) restored.delete(FILE);
  else restored.set(FILE, step.version);
  try {
    const next = followRenames(project, restored);
    const { selection } = useEditor.getState();
    useEditor.setState(selection?.partId === undefined ? {} : { selection }, true);
    write(next);
  } catch (error) {
    return showError(describeError(error));
  }
  useHistory.setState({
    [from]: history[from].slice(0, -1),
    [to]: [...history[to], { version: project.get(FILE), external: step.external }],
  });
}

export function undo(): void {
  const perform = (): void => travel('past', 'future');
  if (!useHistory.getState().past.at(-1)?.external) return perform();
  question = showInfo('The last change to diagram.json was made in its text, or in another tab.', {
    label: 'Undo that too',
    perform,
  });
}

export const redo = (): void => travel('future', 'past');
