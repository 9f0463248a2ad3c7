import { endianness } from 'node:os';
import { describeTarget, type Target } from '../format/conditions.js';

const ARCHITECTURES: Readonly<Record<string, string>> = {
  x64: 'x86_64',
  ia32: 'x86',
  arm64: 'aarch64',
  ppc64: 'powerpc64',
};
const SYSTEMS: Readonly<Record<string, string>> = { darwin: 'macos', win32: 'windows', sunos: 'solaris' };

/** This machine, for a compiler that cannot be asked about its target. */
export function hostTarget(): Target {
  const architecture = ARCHITECTURES[process.arch] ?? process.arch;
  const system = SYSTEMS[process.platform] ?? process.platform;
  const cfg = [
    `target_arch="${architecture}"`,
    `target_os="${system}"`,
    `target_family="${system === 'windows' ? 'windows' : 'unix'}"`,
    `target_endian="${endianness() === 'BE' ? 'big' : 'little'}"`,
    `target_pointer_width="${/64|s390x/.test(architecture) ? 64 : 32}"`,
  ];
  return describeTarget(`${architecture}-${system === 'macos' ? 'apple-darwin' : system}`, cfg, 'stable');
}
