import { components, ownNotice, packages } from './notices.mjs';

/** @import { Notice } from './notices.mjs' */

const STYLE = `
body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif }
h2 { margin-top: 2rem; font-size: 1.1rem }
details { border-bottom: 1px solid #8884 }
summary { padding: 0.4rem 0; cursor: pointer }
small { margin-left: 0.5rem; opacity: 0.75 }
pre { font-size: 12px; white-space: pre-wrap }`;

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Those with the same text share an entry. @param {Notice[]} notices */
function entries(notices) {
  return [...new Set(notices.map(({ text }) => text))]
    .map((text) => {
      const sharing = notices.filter((notice) => notice.text === text);
      const names = escaped(sharing.map(({ name }) => name).join('; '));
      return `<details><summary>${names} <small>${escaped(sharing[0].licence)}</small></summary><pre>${escaped(text)}</pre></details>`;
    })
    .join('\n');
}

/** The site's licences.html. */
export function licencePage() {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="icon.svg">
<title>Licences in Pico Playground</title>
<style>${STYLE}</style>
<main>
<h1>Licences</h1>
<p><a href="./">Pico Playground</a> is free software. With its command line and its library, it carries work by other people too. Open an entry to read its terms.</p>
${entries([ownNotice()])}
<h2>Compilers, libraries and fonts</h2>
${entries(components())}
<h2>npm packages</h2>
${entries(packages())}
</main>
</html>
`;
}
