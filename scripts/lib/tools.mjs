/** The programs that npm cannot supply: how to find each, and how to get it. */
import { isAbsolute } from 'node:path';
import { findOnPath, isProgram, outputOf } from './shell.mjs';

/**
 * @typedef {object} Tool
 * @property {string} name
 * @property {() => boolean} isPresent
 * @property {string[]} aptPackages
 * @property {string} elsewhere what to do on a system without apt
 */

/** @type {Tool} */
export const armGcc = {
  name: 'Arm GCC with newlib',
  // GCC gives a library's full path if it has it, and only its name if not.
  isPresent: () =>
    isAbsolute(outputOf(['arm-none-eabi-gcc', '-mcpu=cortex-m0plus', '-print-file-name=libc.a']) ?? ''),
  aptPackages: ['gcc-arm-none-eabi', 'libnewlib-arm-none-eabi'],
  elsewhere: `put the Arm GNU Toolchain (arm-none-eabi) on the PATH
    macOS:   brew install --cask gcc-arm-embedded
    Fedora:  sudo dnf install arm-none-eabi-gcc-cs arm-none-eabi-newlib
    Arch:    sudo pacman -S arm-none-eabi-gcc arm-none-eabi-newlib
    Windows: the installer from developer.arm.com`,
};

/** @type {(chosen: string | undefined, names: string[]) => string | undefined} */
function findBrowser(chosen, names) {
  if (chosen) return isProgram(chosen) ? chosen : undefined;
  return names.map(findOnPath).find(Boolean);
}

export function findChromium() {
  return findBrowser(process.env.CHROMIUM_PATH, ['chromium', 'chromium-browser', 'google-chrome']);
}

export function findFirefox() {
  return findBrowser(process.env.FIREFOX_PATH, ['firefox-esr', 'firefox']);
}

/** apt installs Unicorn for the system's Python, which may not be the first on the PATH. */
export function findUnicornPython() {
  return [process.env.UNICORN_PYTHON, '/usr/bin/python3', 'python3'].find(
    (python) => python && outputOf([python, '-c', 'import unicorn']) !== undefined,
  );
}

/** @type {Tool[]} */
export const browsers = [
  {
    name: 'Chromium',
    isPresent: () => findChromium() !== undefined,
    aptPackages: ['chromium'],
    elsewhere: 'put it on the PATH, or set CHROMIUM_PATH to the program of Chromium or Chrome',
  },
  {
    name: 'Firefox',
    isPresent: () => findFirefox() !== undefined,
    aptPackages: ['firefox-esr'],
    elsewhere: 'put it on the PATH, or set FIREFOX_PATH to its program',
  },
];

/** @type {(name: string) => Tool} */
const packaged = (name) => ({
  name,
  isPresent: () => findOnPath(name) !== undefined,
  aptPackages: [name],
  elsewhere: "install it with your system's package manager",
});

export const sigrok = packaged('sigrok-cli');

/** What else the tests take expected values from. @type {Tool[]} */
export const oracles = [
  ...['cmake', 'make', 'g++'].map(packaged),
  {
    name: 'csmith',
    isPresent: () => findOnPath('csmith') !== undefined,
    aptPackages: ['csmith', 'libcsmith-dev'],
    elsewhere: "install it, with its headers, with your system's package manager",
  },
  {
    name: 'Unicorn for Python',
    isPresent: () => findUnicornPython() !== undefined,
    aptPackages: ['python3-unicorn'],
    elsewhere: 'python3 -m pip install unicorn',
  },
];
