#!/usr/bin/env node
// Starts the Canopy that npm installed for this system, and passes on arguments, signals and the exit status.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import process from "node:process";

const isWindows = process.platform === "win32";

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  process.stderr.write(`error: ${message}\n`);
  process.exit(2);
}

function findHome() {
  const name = `canopy-coverage-${process.platform}-${process.arch}`;
  try {
    return dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  } catch {
    return fail(
      `the package ${name}, which holds the program, is not installed.\n` +
        "  Install again with optional dependencies. Where this system has no such package, use Canopy's jar.",
    );
  }
}

/** On Windows it starts Java itself, since cmd.exe would read `&` or `%` in an argument as its own. */
function command() {
  const home = findHome();
  if (!isWindows) {
    return ["/bin/sh", join(home, "bin", "canopy")];
  }
  const options = process.env.CANOPY_OPTS?.match(/\S+/g) ?? [];
  const plugins = process.env.CANOPY_PLUGINS ? ["-cp", process.env.CANOPY_PLUGINS] : [];
  const java = join(home, "runtime", "bin", "java.exe");
  return [java, ...options, ...plugins, "-m", "dev.canopy/dev.canopy.internal.cli.Main"];
}

const [program, ...options] = command();
const child = spawn(program, [...options, ...process.argv.slice(2)], { stdio: "inherit" });

/** @type {NodeJS.Signals[]} */
const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
for (const signal of signals) {
  // A Windows console tells the child itself, and kill() there would end it before it has cleaned up.
  process.on(signal, () => isWindows || child.kill(signal));
}

child.on("error", (error) => fail(`cannot start ${program}: ${error.message}`));
child.on("exit", (status, signal) => {
  process.exitCode = status ?? 2;
  if (signal) {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
});
