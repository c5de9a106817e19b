"""Starts the Canopy in this package, and passes on arguments, signals and the exit status."""

import os
import signal
import sys

HOME = os.path.dirname(os.path.abspath(__file__))


def run_on_windows() -> int:
    """Starts Java itself, since cmd.exe would read `&` or `%` in an argument as its own."""
    import subprocess

    command = [os.path.join(HOME, "runtime", "bin", "java.exe"), *os.environ.get("CANOPY_OPTS", "").split()]
    if os.environ.get("CANOPY_PLUGINS"):
        command += ["-cp", os.environ["CANOPY_PLUGINS"]]
    # The console tells Java of Ctrl+C too, and its exit status is the one to give.
    signal.signal(signal.SIGINT, lambda number, frame: None)
    return subprocess.call([*command, "-m", "dev.canopy/dev.canopy.internal.cli.Main", *sys.argv[1:]])


def main() -> None:
    try:
        if os.name == "nt":
            sys.exit(run_on_windows())
        # Python ignores this signal, and the tests that Canopy starts would inherit that.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        os.execv("/bin/sh", ["sh", os.path.join(HOME, "bin", "canopy"), *sys.argv[1:]])
    except OSError as error:
        print(f"error: cannot start Canopy in {HOME}: {error}", file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
