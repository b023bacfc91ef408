/** Reads and checks diagram.json, and gives each of the circuit's problems its place in that file. */
import { checkDiagram, type DiagramProblem, withParts } from '@pico-playground/circuit';
import { type Diagram, placeInJson, type Problem, type Project, readDiagram } from '@pico-playground/project';

const DIAGRAM_FILE = 'diagram.json';
/** Finding a place reads the file again. */
const MAX_PLACED = 50;

export async function readCheckedDiagram(
  project: Project,
): Promise<{ diagram: Diagram; problems: Problem[] }> {
  const { diagram: plain, problems } = readDiagram(project);
  const diagram = await withParts(plain);
  // A part with an error has been left out, so its wires would seem to lead nowhere.
  if (problems.some(({ severity }) => severity === 'error')) return { diagram, problems };
  const placed = checkDiagram(diagram).map((problem, index) =>
    index < MAX_PLACED
      ? { ...problem, ...placeInJson(project, DIAGRAM_FILE, pathOf(problem, diagram)) }
      : problem,
  );
  return { diagram, problems: [...problems, ...placed] };
}

/** The wire whose ends it quotes, or else its part. */
function pathOf({ message, partId }: DiagramProblem, { parts, connections }: Diagram): (string | number)[] {
  const quotes = (end: string): boolean => message.includes(`"${end}"`);
  const wire = connections.findIndex(([from, to]) => quotes(from) && quotes(to));
  if (wire >= 0) return ['connections', wire];
  const part = parts.findIndex(({ id }) => id === partId);
  return part >= 0 ? ['parts', part, 'id'] : ['parts'];
}
