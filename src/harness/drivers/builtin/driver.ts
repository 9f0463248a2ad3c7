import { type Auxiliary, declaredNameOf, definesProcMacros } from '../../format/auxiliaries.js';
import { describeTarget } from '../../format/conditions.js';
import { COMPILETEST } from '../../format/dialect.js';
import { TestStopped } from '../../result.js';
import { WorkerPool } from '../../run/worker-pool.js';
import type { Driver, DriverContext, Job } from '../driver.js';
import { COMPILETEST_FLAGS } from '../rust/flags.js';
import type { CheckAnswer, CheckTask, CrateTask } from './task.js';

/** The checker has one target, whatever machine it runs on. */
const TARGET = describeTarget(
  'x86_64-unknown-linux-gnu',
  [
    ...['arch="x86_64"', 'os="linux"', 'env="gnu"', 'family="unix"', 'endian="little"'].map((cfg) => `target_${cfg}`),
    ...['8', '16', '32', '64', 'ptr'].map((size) => `target_has_atomic="${size}"`),
    'panic="unwind"',
  ],
  'stable',
);

export function openBuiltin(context: DriverContext): Driver {
  const pool = new WorkerPool<CheckTask, CheckAnswer>(new URL('./builtin-worker.js', import.meta.url));
  const runs = new WeakMap<Job, CheckAnswer['ran']>();
  return {
    dialect: COMPILETEST,
    target: TARGET,
    async compile(job) {
      const { compiled, ran } = await pool.run(taskOf(job, context), job.signal);
      runs.set(job, ran);
      // For any other test, building adds nothing to checking.
      if (job.goal === 'build' && job.settings.mode === 'build-fail' && compiled.status === 0) {
        throw unsupported('errors that arise during code generation');
      }
      return compiled;
    },
    async execute(job) {
      const ran = runs.get(job);
      if (!ran) throw new Error('only a program that was accepted can run');
      if ('kind' in ran) throw new TestStopped(ran);
      return ran;
    },
    close: () => pool.close(),
  };
}

function taskOf(job: Job, context: DriverContext): CheckTask {
  const { appliesFixes, onlyMachineApplicable, compileEnv } = job.settings;
  return {
    path: job.path,
    flags: [...externFlags(job.auxiliaries), ...COMPILETEST_FLAGS.forTest(job, context)],
    source: appliesFixes ? job.source : '',
    settings: { appliesFixes, onlyMachineApplicable },
    env: compileEnv,
    runWith: job.goal === 'run' ? [job.path, ...job.settings.runFlags] : null,
    crates: new Map(job.auxiliaries.flatMap((crate) => namedCrates(crate, context))),
  };
}

/** Direct dependencies come last, and so win a name that two crates have. */
function namedCrates(crate: Auxiliary, context: DriverContext): [string, CrateTask][] {
  if (definesProcMacros(crate)) throw unsupported('procedural macros');
  const flags = [...externFlags(crate.auxiliaries), ...COMPILETEST_FLAGS.forAuxiliary(crate, context)];
  const task = { path: crate.path, flags };
  const names = [declaredNameOf(crate), ...(crate.extern?.split(':').slice(-1) ?? [])];
  return [
    ...crate.auxiliaries.flatMap((dependency) => namedCrates(dependency, context)),
    ...names.map((name): [string, CrateTask] => [name, task]),
  ];
}

function externFlags(crates: readonly Auxiliary[]): string[] {
  return crates.flatMap(({ extern }) => (extern === null ? [] : ['--extern', extern]));
}

function unsupported(construct: string): TestStopped {
  return new TestStopped({ kind: 'unsupported', construct, location: null });
}
