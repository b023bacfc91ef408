import type { Problem } from '@pico-playground/project';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { CodeEditor } from './monaco/code-editor';

interface Props {
  /** The active file's text, or undefined if it is not a text file. */
  text: string | undefined;
  problems: Problem[];
  onLoaded(): void;
}

/** Monaco, which is large and so loads after the page shows. Until then the source is shown plainly. */
export function TextEditor({ text, problems, onLoaded }: Props): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<CodeEditor>();
  const [failed, setFailed] = useState(false);

  useEffect(() => {
    let mounted = true;
    let created: CodeEditor | undefined;
    import('./monaco/code-editor')
      .then(({ CodeEditor }) => {
        if (!mounted) return;
        created = new CodeEditor(host.current!);
        // At once, so that the plain source does not stand in the order of Tab beside the editor.
        flushSync(() => setEditor(created));
        onLoaded();
      })
      .catch(() => setFailed(true));
    return () => {
      mounted = false;
      created?.dispose();
    };
  }, [onLoaded]);

  useEffect(() => editor?.markProblems(problems), [editor, problems]);

  return (
    <div className="text-editor" hidden={text === undefined}>
      <div ref={host} className="text-editor" />
      {!editor && (
        <>
          <pre className="text-editor plain-source" tabIndex={0} aria-label="Source">
            {text}
          </pre>
          <p className="editor-loading" role="status">
            {failed
              ? 'The editor could not be loaded. Check the connection, then reload.'
              : 'Loading the editor…'}
          </p>
        </>
      )}
    </div>
  );
}
