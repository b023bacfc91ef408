/** Which folders may import which. docs/internals/architecture.md gives the reasons. */

/**
 * Rules that let each of `layers` import only those after it. A layer is a pattern for folders or files in `root`.
 * @param {string} root
 * @param {string[]} layers
 */
function oneWay(root, layers) {
  return layers.slice(1).map((layer, index) => ({
    name: `one-way-in-${root}`,
    severity: 'error',
    from: { path: `^${root}/(${layer})[/.]` },
    to: { path: `^${root}/(${layers.slice(0, index + 1).join('|')})[/.]` },
  }));
}

const WEB = 'apps/web/src';

export default {
  forbidden: [
    {
      name: 'no-cycles',
      comment: 'A type-only import is gone when the code runs, so it may close a cycle.',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'type-import'] } },
    },
    ...oneWay(WEB, ['main', 'shell', 'features', 'state', 'platform|ui']),
    ...oneWay(WEB, ['platform', 'ui']),
    ...oneWay(WEB, ['ui', 'platform']),
    ...oneWay(`${WEB}/state`, ['run', 'build|updates|view', 'workspace']),
    ...oneWay('packages/simulator/src', [
      'index',
      'queries',
      'checks',
      'inspector|cpu',
      'debug',
      'rewind',
      'run',
      'mistakes',
      'python|source',
      'terminal|pio-only|wireless',
      'core',
    ]),
    ...oneWay('packages/emulator/src', ['index', 'jit', 'debug|cortex-m|blocks', 'core']),
    {
      name: 'no-cycles-between-features',
      severity: 'error',
      scope: 'folder',
      from: { path: `^${WEB}/features/[^/]+$` },
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: '^(apps|packages)/[^/]+/src/',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
