import { Cpu } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from '../../ui';
import { useSettings } from '../../state/workspace/selectors';
import './interpreter.css';
import { InterpreterDialog } from './InterpreterDialog';

/** Says which Python the project runs on, and opens the choice. */
export default function InterpreterButton(): ReactElement {
  const { interpreter } = useSettings().settings;
  const [choosing, setChoosing] = useState(false);
  return (
    <>
      <Button variant="quiet" icon={Cpu} title="Choose the interpreter" onClick={() => setChoosing(true)}>
        <span className="interpreter-name">{interpreter ?? 'Built-in MicroPython'}</span>
      </Button>
      {choosing && <InterpreterDialog chosen={interpreter} onClose={() => setChoosing(false)} />}
    </>
  );
}
