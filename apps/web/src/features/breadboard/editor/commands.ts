/** What the pointer, the keys and the buttons all ask of the editor. */
import { gpioOfPin, Netlist, type PaletteEntry, type PartInput, splitEnd } from '@pico-playground/circuit';
import type { Diagram } from '@pico-playground/project';
import { flushSync } from 'react-dom';
import { analyserLink } from '../../../state/view/analyser-link';
import { PITCH, type Point } from '../geometry';
import { layOut, type Scene } from '../scene';
import type { CameraControls } from '../use-camera';
import { picoView } from '../views/Pico';
import { isHorizontal, routeOf, simplified, withSegmentAt } from './bends';
import { freshId, touches, withoutPart, withoutWire, withWire } from './edits';
import { edit } from './history';
import { added, duplicated, isPlug, moved, rotated } from './placing';
import { type Selection, useEditor } from './state';
import { connected, tidied, WIRE_COLOURS } from './wires';

export interface EditorProps {
  diagram: Diagram;
  /** It shows the draft, if there is one. */
  scene: Scene;
  controls: CameraControls;
  /** Over the drawing, in the diagram's pixels. */
  layer: HTMLElement;
  onDraft(diagram: Diagram | undefined): void;
  /** Absent while nothing runs. */
  onInput?(input: PartInput): void;
}

export class Commands {
  private netlistMade: Netlist | undefined;

  constructor(readonly props: EditorProps) {}

  get stage(): HTMLElement {
    return this.props.layer.closest('.breadboard') as HTMLElement;
  }

  get netlist(): Netlist {
    return (this.netlistMade ??= new Netlist(this.props.diagram));
  }

  /** Also moves the focus to it. */
  select(selection: Selection | undefined): void {
    flushSync(() => useEditor.setState({ selection }, true));
    const handle = this.props.layer.querySelector<HTMLElement>('[data-selected]');
    (handle ?? this.stage).focus({ preventScroll: true });
  }

  focusPin(end: string): void {
    flushSync(() => useEditor.setState({ selection: { partId: splitEnd(end)[0] }, pin: end }, true));
    this.props.layer
      .querySelector<HTMLElement>(`[data-pin="${CSS.escape(end)}"]`)
      ?.focus({ preventScroll: true });
  }

  add({ id: stem, attrs = {} }: PaletteEntry, type: string): void {
    const { diagram, controls } = this.props;
    const { camera, size } = controls;
    const centre = {
      x: (size.width / 2 - camera.x) / camera.scale,
      y: (size.height / 2 - camera.y) / camera.scale,
    };
    const id = freshId(diagram, stem);
    this.put(id, added(diagram, { type, id, top: 0, left: 0, attrs: { ...attrs } }, centre));
  }

  /** There is one Pico, and it stays. */
  isFixture(partId: string): boolean {
    return partId === this.netlist.picoId && this.props.scene.byId.get(partId)?.view === picoView;
  }

  duplicate(partId: string): void {
    if (this.isFixture(partId)) return;
    const id = freshId(this.props.diagram, partId.replace(/\d+$/, ''));
    this.put(id, duplicated(this.props.diagram, partId, id));
  }

  remove({ partId, wire }: Selection): void {
    if (partId !== undefined && this.isFixture(partId)) return;
    this.select(undefined);
    this.change((diagram) =>
      wire === undefined ? withoutPart(diagram, partId) : withoutWire(diagram, wire),
    );
  }

  rotate(partId: string, quarters = 1): void {
    this.change((diagram) => tidied(rotated(diagram, partId, quarters), partId));
  }

  tidy({ partId, wire }: Selection): void {
    this.change((diagram) => tidied(diagram, wire ?? partId));
  }

  /** In holes. A wire's segment moves only sideways. */
  nudge(selection: Selection, by: Point, snap: boolean): void {
    const step = { x: by.x * PITCH, y: by.y * PITCH };
    if (selection.wire === undefined) {
      const next = moved(this.props.diagram, selection.partId, step, snap);
      this.change(() => next, `move ${selection.partId}`);
      return this.reveal(next, selection.partId);
    }
    const points = this.cornersOf(selection.wire);
    const segment = Math.min(selection.segment, points.length - 2);
    const [a, b] = [points[segment], points[segment + 1]];
    if (segment < 0 || (isHorizontal(a, b) ? by.y : by.x) === 0) return;
    const bent = withSegmentAt(points, segment, { x: a.x + step.x, y: a.y + step.y });
    this.change(
      (diagram) => withWire(diagram, selection.wire, { route: routeOf(bent) }),
      `bend ${selection.wire}`,
    );
    // The first segment gets a new one before it.
    if (segment === 0)
      useEditor.setState({ selection: { ...selection, segment: Math.min(1, bent.length - 2) } });
  }

  cornersOf(wire: number): Point[] {
    return simplified(this.props.scene.wires.find(({ index }) => index === wire)?.points ?? []);
  }

  colour(wire: number, colour?: string): void {
    const next =
      WIRE_COLOURS[(WIRE_COLOURS.indexOf(this.props.diagram.connections[wire][2]) + 1) % WIRE_COLOURS.length];
    this.change((diagram) => withWire(diagram, wire, { colour: colour ?? next }), `colour ${wire}`);
  }

  /** Selects the next wire of a pin or a part, or of the whole diagram. */
  nextWire(of: string | undefined, after = -1): void {
    const { diagram, scene } = this.props;
    const wires = scene.wires
      .map(({ index }) => index)
      .filter((index) => {
        const wire = diagram.connections[index];
        return !isPlug(wire) && (of === undefined || wire.includes(of) || touches(wire, of));
      });
    const wire = wires.find((index) => index > after) ?? wires.at(0);
    if (wire !== undefined) this.select({ wire, segment: 0 });
  }

  finishWire(to: string): void {
    const { wiring } = useEditor.getState();
    useEditor.setState({}, true);
    if (wiring) this.change((diagram) => connected(diagram, wiring, to));
  }

  /** The GPIO that a pin is, or leads to. */
  gpioAt(end: string): number | undefined {
    const [partId, pin] = splitEnd(end);
    return partId === this.netlist.picoId ? gpioOfPin(pin) : this.netlist.gpioAt(partId, pin);
  }

  analyse(end: string): void {
    const gpio = this.gpioAt(end);
    if (gpio !== undefined) analyserLink.addPin(gpio);
  }

  /** The picture stays put under an edit. */
  change(how: (diagram: Diagram) => Diagram, topic?: string): boolean {
    this.props.controls.hold();
    return edit(how, topic);
  }

  private put(partId: string, next: Diagram): void {
    if (!edit(() => next)) return;
    this.reveal(next, partId);
    this.select({ partId });
  }

  private reveal(diagram: Diagram, partId: string): void {
    const placed = layOut(diagram).byId.get(partId);
    if (placed) this.props.controls.reveal(placed.box);
  }
}
