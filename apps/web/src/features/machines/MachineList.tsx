import { RP2040 } from '@pico-playground/devices';
import { updateSettings, type Settings, type StateMachineSetup } from '@pico-playground/project';
import { defaultMachines } from '@pico-playground/simulator';
import { Plus } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { slotName, type Slot } from '../../state/run/pushed-words';
import { Button } from '../../ui';
import { assembleFiles } from '../../state/workspace/assemblies';
import { usePioSources, useSettings } from '../../state/workspace/selectors';
import { editSettings, showFile, useWorkspace } from '../../state/workspace/workspace';
import { changeFiles } from '../../state/workspace/file-actions';
import { MachineForm } from './MachineForm';
import './machines.css';
import { SerialFields } from './SerialFields';

const SLOTS: Slot[] = RP2040.pio.flatMap(({ machineCount }, pio) =>
  Array.from({ length: machineCount }, (_, sm) => ({ pio, sm })),
);

function editWithUndo(patch: Partial<Settings>, description: string): void {
  const text = updateSettings(useWorkspace.getState().project, patch).get('playground.json');
  changeFiles(new Map([['playground.json', text]]), description);
}

/** A view of playground.json: it keeps no settings of its own. */
export default function MachineList(): ReactElement {
  const { settings, problems } = useSettings();
  const sources = usePioSources();
  const programs = useMemo(() => assembleFiles(sources).flatMap((assembly) => assembly.programs), [sources]);
  const machines = useMemo(() => settings.stateMachines ?? defaultMachines(sources), [settings, sources]);
  const [added, setAdded] = useState<string>();

  const error = problems.find(({ severity }) => severity === 'error');
  if (error) {
    return (
      <div className="placeholder">
        <p>The state machines are set up in playground.json, which has an error. {error.message}</p>
        <Button
          onClick={() => showFile('playground.json', { line: error.line ?? 1, column: error.column ?? 1 })}
        >
          Show the error
        </Button>
      </div>
    );
  }

  const freeSlots = SLOTS.filter((slot) => !machines.some((setup) => slotName(setup) === slotName(slot)));
  const add = (): void => {
    const program =
      programs.find(({ name }) => !machines.some((setup) => setup.program === name)) ?? programs[0];
    const setup: StateMachineSetup = { ...freeSlots[0], program: program.name };
    setAdded(slotName(setup));
    editSettings({ stateMachines: [...machines, setup] });
  };

  return (
    <div>
      {machines.map((setup, index) => (
        <MachineForm
          key={index}
          setup={setup}
          programs={programs}
          freeSlots={freeSlots}
          startsOpen={machines.length === 1 || slotName(setup) === added}
          onChange={(changed) => editSettings({ stateMachines: machines.with(index, changed) })}
          onRemove={() =>
            editWithUndo({ stateMachines: machines.toSpliced(index, 1) }, `Removed ${slotName(setup)}.`)
          }
        />
      ))}
      <SerialFields serial={settings.serial} onChange={(serial) => editSettings({ serial })} />
      <div className="machines-footer">
        <Button icon={Plus} disabled={freeSlots.length === 0 || programs.length === 0} onClick={add}>
          Add a state machine
        </Button>
        {programs.length === 0 && <p className="form-note">It needs a .program that assembles.</p>}
      </div>
    </div>
  );
}
