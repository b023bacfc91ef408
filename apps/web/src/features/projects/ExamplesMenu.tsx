import type { ReactElement } from 'react';
import { Menu, type MenuGroup } from '../../ui';
import { loadExamples, openExample } from '../../state/workspace/navigation';

async function exampleGroups(): Promise<MenuGroup[]> {
  const { examples } = await loadExamples();
  return [...new Set(examples.map(({ group }) => group))].map((label) => ({
    label,
    items: examples
      .filter(({ group }) => group === label)
      .map((example) => ({
        label: example.title,
        detail: example.description,
        onSelect: () => openExample(example),
      })),
  }));
}

export function ExamplesMenu(): ReactElement {
  return <Menu label="Examples" groups={exampleGroups} wide />;
}
