import type { InspectedMachine } from '@pico-playground/simulator';
import { useState, type FormEvent, type ReactElement } from 'react';
import { describeError } from '../../ui/messages';
import { give, query, setBreakpoints, useDebug } from '../../state/run/debug';
import { Button } from '../../ui';
import { parseWord } from '../machines/values';
import { isSameMachine } from './machines';

interface FieldProps {
  label: string;
  action: string;
  placeholder: string;
  /** Throws what is wrong with the text. */
  perform(text: string): Promise<unknown>;
  onProblem(problem: string): void;
}

/** The text stays, so that it can be given again or mended. */
function Field({ label, action, placeholder, perform, onProblem }: FieldProps): ReactElement {
  const [text, setText] = useState('');
  const [isInvalid, setInvalid] = useState(false);
  const report = (problem: string): void => {
    setInvalid(problem !== '');
    onProblem(problem);
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    perform(text.trim()).then(
      () => report(''),
      (error) => report(describeError(error)),
    );
  };
  return (
    <form onSubmit={submit}>
      <input
        className="input"
        aria-label={label}
        aria-invalid={isInvalid}
        title={label}
        placeholder={placeholder}
        spellCheck={false}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          report('');
        }}
      />
      <Button type="submit" title={label} disabled={text.trim() === ''}>
        {action}
      </Button>
    </form>
  );
}

/** A number, or one character in quotes. */
function wordOf(text: string): number {
  return /^(['"])(.)\1$/u.exec(text)?.[2].codePointAt(0) ?? parseWord(text);
}

export function ByHand({ machine: { pio, sm } }: { machine: InspectedMachine }): ReactElement {
  const [problem, setProblem] = useState('');
  const stalls = useDebug(({ breakpoints }) => breakpoints.stalls) ?? [];
  const others = stalls.filter((each) => !isSameMachine(each, { pio, sm }));

  const execute = async (text: string): Promise<void> => {
    const assembled = await query('inspector', 'assembleFor', { pio, sm }, text);
    if (!assembled) return;
    if ('error' in assembled) throw new Error(assembled.error);
    await give({ type: 'exec', pio, sm, instruction: assembled.word });
  };
  return (
    <div className="by-hand">
      <Field
        label="Word for the TX FIFO"
        action="Push"
        placeholder="0xa5"
        perform={async (text) => give({ type: 'push', pio, sm, word: wordOf(text) })}
        onProblem={setProblem}
      />
      <Field
        label="Instruction to run at once"
        action="Exec"
        placeholder="set x, 5"
        perform={execute}
        onProblem={setProblem}
      />
      <label>
        <input
          type="checkbox"
          checked={others.length < stalls.length}
          onChange={({ target }) =>
            setBreakpoints({ stalls: target.checked ? [...others, { pio, sm }] : others })
          }
        />
        Break on a stall
      </label>
      {problem && (
        <p className="field-error" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
