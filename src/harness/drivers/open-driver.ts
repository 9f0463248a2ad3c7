import type { Options } from '../suite/options.js';
import { UsageError } from '../usage-error.js';
import { openBuiltin } from './builtin/driver.js';
import { openCustom } from './custom/driver.js';
import type { Driver, DriverContext } from './driver.js';
import { openRustTool } from './rust/driver.js';
import { CLIPPY, RUSTC } from './rust/toolchain.js';

export async function openDriver(options: Options, context: DriverContext): Promise<Driver> {
  const { driver } = options;
  if (driver === 'rustc') return openRustTool(RUSTC, context);
  if (driver === 'clippy') return openRustTool(CLIPPY, context);
  if (context.cargoManifest !== null) throw new UsageError('Cargo dependencies need the `rustc` or `clippy` driver');
  if (context.compiler !== null) throw new UsageError('`compiler` is for the `rustc` and `clippy` drivers');
  return driver === 'builtin' ? openBuiltin(context) : openCustom(driver, options, context);
}
