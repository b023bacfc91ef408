import { SizeBudget } from '@pico-playground/project';
import { FileUp, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState, type ChangeEvent, type ReactElement } from 'react';
import { describeError } from '../../ui/messages';
import { Button, Dialog, IconButton } from '../../ui';
import { forgetInterpreter, keptInterpreters } from '../../platform/storage/interpreters';
import { editSettings } from '../../state/workspace/workspace';
import { addInterpreter } from './actions';

const DOWNLOAD_URL = 'https://micropython.org/download/RPI_PICO/';

interface Props {
  chosen: string | undefined;
  onClose(): void;
}

async function keptNames(): Promise<string[]> {
  return (await keptInterpreters()).map(({ name }) => name);
}

export function InterpreterDialog({ chosen, onClose }: Props): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [kept, setKept] = useState<string[]>();
  const [failure, setFailure] = useState<string>();

  useEffect(() => void keptNames().then(setKept), [chosen]);

  const attempt = async (what: string, work: () => void | Promise<void>): Promise<void> => {
    try {
      await work();
      setFailure(undefined);
    } catch (error) {
      setFailure(`Could not ${what}. ${describeError(error)}`);
    }
    setKept(await keptNames());
  };

  const addPicked = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const file = target.files?.[0];
    target.value = '';
    if (!file) return;
    void attempt(`add ${file.name}`, async () => {
      new SizeBudget().add(file.name, file.size);
      await addInterpreter({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    });
  };

  const choice = (name: string | undefined, detail: string): ReactElement => (
    <label>
      <input
        type="radio"
        name="interpreter"
        checked={name === chosen}
        onChange={() => void attempt('choose it', () => editSettings({ interpreter: name }))}
      />
      <span>
        <strong>{name ?? 'Built-in MicroPython'}</strong>
        <small>{detail}</small>
      </span>
    </label>
  );

  return (
    <Dialog
      title="Interpreter"
      description="What runs this project's Python, from the next Run. A link carries the choice, but not the file."
      onClose={onClose}
    >
      <ul className="interpreter-list">
        <li>{choice(undefined, 'Part of the playground, with nothing to download.')}</li>
        {kept?.map((name) => (
          <li key={name}>
            {choice(name, 'The same firmware as on a board, with both cores, viper and inline assembly.')}
            <IconButton
              destructive
              icon={Trash2}
              label={`Remove ${name} from this browser`}
              onClick={() => void attempt(`remove ${name}`, () => forgetInterpreter(name))}
            />
          </li>
        ))}
        {chosen !== undefined && kept?.includes(chosen) === false && (
          <li>{choice(chosen, 'Not kept in this browser.')}</li>
        )}
      </ul>
      {failure && (
        <p className="interpreter-failure" role="alert">
          {failure}
        </p>
      )}
      <footer className="interpreter-add">
        <span>
          Get the official firmware from{' '}
          <a href={DOWNLOAD_URL} target="_blank" rel="noreferrer">
            micropython.org
          </a>
          .
        </span>
        <Button icon={FileUp} onClick={() => picker.current?.click()}>
          Add a UF2…
        </Button>
        <input ref={picker} type="file" accept=".uf2" hidden onChange={addPicked} />
      </footer>
    </Dialog>
  );
}
