"""What the suites share: building, starting Java and C++ programs, timing, and tables."""

import os
import platform
import re
import subprocess
import sys
import time
from pathlib import Path

HOME = Path(__file__).resolve().parent
ROOT = HOME.parent
TARGET = HOME / "target"
JAVA = str(Path(os.environ["JAVA_HOME"]) / "bin/java") if "JAVA_HOME" in os.environ else "java"


def output(command, stdin=""):
    """The standard output of a command. If it fails, so does the run."""
    command = [str(word) for word in command]
    try:
        done = subprocess.run(command, input=stdin, stdout=subprocess.PIPE, text=True, cwd=ROOT)
    except FileNotFoundError:
        sys.exit(f"{command[0]} is not installed; see benchmarks/README.md")
    if done.returncode != 0:
        sys.exit(f"{done.stdout}{command[0]} failed with status {done.returncode}")
    return done.stdout


def build():
    output("mvn -q -B -Pbenchmarks -pl benchmarks,distribution -am -DskipTests package".split())


def java(name, *arguments, stdin="", options=()):
    """The output of a class of the package org.idae.internal.benchmarks, in a JVM of its own."""
    path = os.pathsep.join([str(TARGET / "classes"), (TARGET / "classpath").read_text().strip()])
    main = f"org.idae.internal.benchmarks.{name}"
    return output([JAVA, *options, "-cp", path, main, *arguments], stdin)


def native(source, *arguments, stdin="", libraries=()):
    """The output of a C++ program in peers/, compiled with -O3."""
    program = TARGET / Path(source).stem
    links = [f"-l{library}" for library in libraries]
    output(["g++", "-O3", "-o", program, HOME / "peers" / source, *links])
    return output([program, *arguments], stdin)


def cpu_seconds(work, budget=2.0):
    """The least processor time that work() takes, repeated until the budget of seconds is spent."""
    times = []
    while sum(times) < budget:
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def table(header, rows):
    """Prints a Markdown table whose first column is text and whose others are numbers."""
    print()
    for row in [header, ["---"] + ["--:"] * (len(header) - 1), *rows]:
        print("| " + " | ".join(str(cell) for cell in row) + " |", flush=True)


def machine():
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    runtime = output([JAVA, "--version"]).splitlines()[0]
    return f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {runtime}"
