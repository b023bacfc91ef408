/** Completion, signature help, hover text and definitions for C and C++, and for the C in a .pio file. */
import type * as monaco from 'monaco-editor/editor';
import { showFile, useWorkspace } from '../../../state/workspace/workspace';
import type { Monaco } from '../pio/monaco';
import {
  callAt,
  describe,
  lineForInclude,
  nameAt,
  registerPrefix,
  suggest,
  synopsis,
  typedHeader,
  type Place,
  type Suggestion,
} from './help';
import { Scope, type Name } from './scope';

type Model = monaco.editor.ITextModel;
type Item = monaco.languages.CompletionItem & { name?: Name };

const LANGUAGES = ['c', 'cpp', 'pio'];
const C_BLOCK = /(%[ \t]*c-sdk[ \t]*\{)([^]*?)(?:^%\}|$(?![^]))/gm;

let loading: Promise<Scope> | undefined;

/** Without the index, the project's own names still work. */
function loadScope(): Promise<Scope> {
  return (loading ??= import('virtual:sdk-index').then(
    (index) => new Scope(index.default),
    () => new Scope({}),
  ));
}

/** The C around an offset of a .pio file, at the same offsets. Undefined outside a block of C. */
function blockAt(text: string, offset: number): string | undefined {
  for (const { 1: opening, 2: code, index } of text.matchAll(C_BLOCK)) {
    const start = index + opening.length;
    if (offset >= start && offset <= start + code.length) return ' '.repeat(start) + code;
  }
  return undefined;
}

async function placeAt(model: Model, lineNumber: number, column: number): Promise<Place | undefined> {
  const offset = model.getOffsetAt({ lineNumber, column });
  const source = model.getLanguageId() === 'pio' ? blockAt(model.getValue(), offset) : model.getValue();
  if (source === undefined) return undefined;
  const file = model.uri.path.slice(1);
  const { project } = useWorkspace.getState();
  const scope = await loadScope();
  scope.update(project, file);
  return { scope, file, source, offset };
}

async function nameUnder(model: Model, position: monaco.Position): Promise<Name | undefined> {
  const word = model.getWordAtPosition(position);
  const place = word && (await placeAt(model, position.lineNumber, word.startColumn));
  return place ? nameAt(place, word.word) : undefined;
}

const codeBlock = (code: string): string => `\`\`\`cpp\n${code}\n\`\`\``;

function completionProvider({ languages, Range }: Monaco): monaco.languages.CompletionItemProvider {
  const Kind = languages.CompletionItemKind;
  const kinds: Record<Suggestion['kind'], monaco.languages.CompletionItemKind> = {
    function: Kind.Function,
    macro: Kind.Constant,
    constant: Kind.EnumMember,
    type: Kind.Struct,
    variable: Kind.Variable,
    field: Kind.Field,
    keyword: Kind.Keyword,
    word: Kind.Variable,
    header: Kind.File,
  };
  return {
    triggerCharacters: ['.', '>', '"', '<', '#'],
    async provideCompletionItems(model, position, { triggerCharacter }) {
      const { lineNumber, column } = position;
      const before = model.getLineContent(lineNumber).slice(0, column - 1);
      const header = typedHeader(before);
      // Most quotes and angle brackets start nothing that can be completed.
      if (triggerCharacter && header === undefined && !/(\D\.|->|#)$/.test(before))
        return { suggestions: [] };
      const typed = header ?? model.getWordUntilPosition(position).word;
      const place = await placeAt(model, lineNumber, column - typed.length);
      if (!place) return undefined;

      const range = new Range(lineNumber, column - typed.length, lineNumber, column);
      const includeAt = lineForInclude(place.source);
      const canInclude = model.getLanguageId() !== 'pio' && includeAt <= lineNumber;
      const suggestions = suggest(place, typed).map(({ label, kind, rank, name, include }): Item => ({
        label: { label, description: include?.replace('#include ', '') },
        insertText: label,
        kind: kinds[kind],
        detail: name?.text,
        sortText: `${String(rank).padStart(3, '0')}${label}`,
        range,
        additionalTextEdits:
          include && canInclude
            ? [{ range: new Range(includeAt, 1, includeAt, 1), text: `${include}\n` }]
            : [],
        name,
      }));
      // Asks to be called again as the word grows, while it may yet become the start of a register's name.
      return { suggestions, incomplete: /^[A-Z]/.test(typed) && !registerPrefix(typed) };
    },
    resolveCompletionItem: (item: Item) => ({
      ...item,
      documentation: item.name && { value: describe(item.name) },
    }),
  };
}

const signatureProvider: monaco.languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ['(', ','],
  signatureHelpRetriggerCharacters: [')'],
  async provideSignatureHelp(model, { lineNumber, column }) {
    const place = await placeAt(model, lineNumber, column);
    const call = place && callAt(place);
    if (!call) return undefined;
    const { kind, text, doc = '' } = call.name;
    const label = kind === 'macro' ? text.slice('#define '.length, text.indexOf(')') + 1) : text;
    let end = label.indexOf('(');
    const parameters = call.name.parameters!.map((parameter) => {
      const start = label.indexOf(parameter.text, end);
      end = start + parameter.text.length;
      return { label: [start, end] as [number, number], documentation: { value: parameter.doc ?? '' } };
    });
    const signatures = [{ label, parameters, documentation: { value: doc.split('\n\n')[0] } }];
    return { value: { signatures, activeSignature: 0, activeParameter: call.parameter }, dispose() {} };
  },
};

const hoverProvider: monaco.languages.HoverProvider = {
  async provideHover(model, position) {
    const name = await nameUnder(model, position);
    return name && { contents: [{ value: codeBlock(synopsis(name)) }, { value: describe(name) }] };
  },
};

function definitionProvider({ editor, Range, Uri }: Monaco): monaco.languages.DefinitionProvider {
  return {
    async provideDefinition(model, position) {
      const name = await nameUnder(model, position);
      const target = name?.file === undefined ? null : editor.getModel(Uri.file(name.file));
      return target && { uri: target.uri, range: Range.fromPositions(target.getPositionAt(name!.offset!)) };
    },
  };
}

/** Call it once. */
export function registerCHelp(api: Monaco): void {
  const { editor, languages } = api;
  languages.registerCompletionItemProvider(LANGUAGES, completionProvider(api));
  languages.registerSignatureHelpProvider(LANGUAGES, signatureProvider);
  languages.registerHoverProvider(LANGUAGES, hoverProvider);
  languages.registerDefinitionProvider(LANGUAGES, definitionProvider(api));
  editor.registerEditorOpener({
    openCodeEditor(_source, { path }, place) {
      const start = place && ('lineNumber' in place ? place : api.Range.getStartPosition(place));
      showFile(path.slice(1), start && { line: start.lineNumber, column: start.column });
      return true;
    },
  });
  // Ahead of the first question, and of the compiler's much larger download.
  editor.onDidCreateEditor((created) =>
    created.onDidFocusEditorText(() => {
      if (/^c/.test(created.getModel()?.getLanguageId() ?? '')) void loadScope();
    }),
  );
}
