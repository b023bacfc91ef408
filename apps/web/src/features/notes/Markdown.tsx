/** Notes may come from a stranger's link, so they become React elements: never HTML, and nothing is fetched. */
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { createElement, Fragment, useMemo, type ReactElement, type ReactNode } from 'react';
import { showFile } from '../../state/workspace/workspace';
import { Hints } from './Hints';
import './notes.css';
import { type Section, sectionsOf } from './sections';

const MAX_LENGTH = 100_000;
const MAX_DEPTH = 64;

function decodeEntities(text: string): string {
  if (!/&#?\w+;/.test(text)) return text;
  // With every < escaped, there is nothing but text for the parser to find.
  return new DOMParser().parseFromString(
    `<pre>\n${text.replace(/<|&(?!#?\w+;)/g, (mark) => `&#${mark.charCodeAt(0)};`)}`,
    'text/html',
  ).body.textContent;
}

function isTooDeep(tokens: Token[], depth = 0): boolean {
  if (depth > MAX_DEPTH) return true;
  return tokens.some((token) =>
    isTooDeep('items' in token ? token.items : ((token as Tokens.Generic).tokens ?? []), depth + 1),
  );
}

function renderAll(tokens: Token[]): ReactNode {
  return tokens.map((token, index) => <Fragment key={index}>{render(token as MarkedToken)}</Fragment>);
}

function renderLink(href: string, children: ReactNode): ReactNode {
  if (/^(https?:\/\/|mailto:)/i.test(href)) {
    return (
      <a href={href} target="_blank" rel="noopener noreferrer">
        {children}
      </a>
    );
  }
  const [, path, line] = /^(?:\.\/)?([^:#]+)(?:#L(\d+))?$/.exec(href) ?? [];
  if (path === undefined) return children;
  const open = (): void => showFile(path, line === undefined ? undefined : { line: Number(line), column: 1 });
  return (
    <button type="button" className="notes-link" onClick={open}>
      {children}
    </button>
  );
}

function renderRow(cells: Tokens.TableCell[], key?: number): ReactElement {
  return (
    <tr key={key}>
      {cells.map(({ header, align, tokens }, index) =>
        createElement(header ? 'th' : 'td', { key: index, style: { textAlign: align } }, renderAll(tokens)),
      )}
    </tr>
  );
}

function render(token: MarkedToken): ReactNode {
  switch (token.type) {
    case 'heading':
      // The page and its panels have the first two levels.
      return createElement(`h${Math.min(6, token.depth + 2)}`, null, renderAll(token.tokens));
    case 'paragraph':
      return <p>{renderAll(token.tokens)}</p>;
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return createElement(token.type, null, renderAll(token.tokens));
    case 'br':
    case 'hr':
      return createElement(token.type);
    case 'list':
      return token.ordered ? (
        <ol start={Number(token.start)}>{renderAll(token.items)}</ol>
      ) : (
        <ul>{renderAll(token.items)}</ul>
      );
    case 'list_item':
      return <li>{renderAll(token.tokens)}</li>;
    case 'checkbox':
      return token.checked ? '☑ ' : '☐ ';
    case 'table':
      return (
        <table>
          <thead>{renderRow(token.header)}</thead>
          <tbody>{token.rows.map(renderRow)}</tbody>
        </table>
      );
    case 'code':
      return <pre tabIndex={0}>{token.text}</pre>;
    case 'codespan':
      return <code>{token.text}</code>;
    case 'link':
      return renderLink(token.href, renderAll(token.tokens));
    case 'image':
      return renderLink(token.href, `[picture: ${token.text || token.href}]`);
    case 'text':
      return token.tokens ? renderAll(token.tokens) : decodeEntities(token.text);
    case 'escape':
      return token.text;
    case 'html':
      return token.raw.replace(/<!--[^]*?-->/g, '');
    default:
      return null;
  }
}

function renderSection(section: Section, all: Section[]): ReactNode {
  if (section.kind === 'hints') {
    const id = all.filter(({ kind }) => kind === 'hints').indexOf(section);
    return (
      <Hints
        id={id}
        hints={section.hints.map((tokens, index) => (
          <li key={index}>{renderAll(tokens)}</li>
        ))}
      />
    );
  }
  const content = renderAll(section.tokens);
  return section.kind === 'task' ? <section className="notes-task">{content}</section> : content;
}

function renderNotes(source: string): ReactNode {
  try {
    const tokens = Lexer.lex(source) as MarkedToken[];
    if (isTooDeep(tokens)) return <pre>{source}</pre>;
    return sectionsOf(tokens).map((section, index, all) => (
      <Fragment key={index}>{renderSection(section, all)}</Fragment>
    ));
  } catch {
    // Quotes or lists nested thousands deep overflow the stack.
    return <pre>{source}</pre>;
  }
}

export default function Markdown({ source }: { source: string }): ReactElement {
  const content = useMemo(() => renderNotes(source.slice(0, MAX_LENGTH)), [source]);
  return (
    <div className="notes">
      {content}
      {source.length > MAX_LENGTH && (
        <p>These notes are too long to show in full. The rest is in README.md.</p>
      )}
    </div>
  );
}
