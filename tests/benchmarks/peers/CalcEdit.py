"""Times, in a real LibreOffice Calc with the add-in, the recalculation that follows editing each input of each template.

Each named numeric input is nudged twice. The first pass lets Java compile; the second, with new values that no cache
holds, is the one reported. Then the credit book is filled to 200 bonds, and each of its first ten issuers is edited.

Usage: CalcEdit.py [START-OF-NAME]
"""

import collections
import contextlib
import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

ROOT = pathlib.Path(__file__).resolve().parents[3]
COPIES = 10
FIRST_ROW = 3
Task = collections.namedtuple("Task", "name parent ticks")


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(600):
        try:
            remote = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return remote.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", remote)
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError("Calc did not start")


def inputs(document):
    for name in document.NamedRanges.ElementNames:
        cells = document.NamedRanges.getByName(name).ReferredCells
        if cells and cells.Rows.Count == cells.Columns.Count == 1 and cells.getCellByPosition(0, 0).Type.value == "VALUE":
            yield name, cells.getCellByPosition(0, 0)


def tasks(folder):
    for stat in pathlib.Path(folder).glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            name, _, rest = stat.read_text().rpartition(")")
            fields = rest.split()
            yield int(stat.parent.name), Task(name, int(fields[1]), int(fields[11]) + int(fields[12]))


def cpu_seconds(pid):
    """Returns the CPU time of a process and its descendants, less Java's compilers, which nobody waits for. Linux only."""
    processes = dict(tasks("/proc"))

    def ticks(root):
        compiling = sum(task.ticks for _, task in tasks(f"/proc/{root}/task") if "Compiler" in task.name)
        children = (child for child, task in processes.items() if task.parent == root)
        return processes[root].ticks - compiling + sum(map(ticks, children))

    return ticks(pid) / os.sysconf("SC_CLK_TCK")


def seconds_to_edit(document, cell, nudge, clock=time.perf_counter):
    old = cell.Value
    start = clock()
    cell.Value = old + nudge if old >= 2 and old == int(old) else old * (1 - nudge / 100) + nudge / 1e9
    document.calculate()
    seconds = clock() - start
    cell.Value = old
    document.calculate()
    return seconds


def load(desktop, template):
    document = desktop.loadComponentFromURL(template.as_uri(), "_blank", 0, (PropertyValue("Hidden", 0, True, 0),))
    document.calculateAll()
    return document


def report(what, times):
    slowest = max(times, key=times.get)
    median = statistics.median(times.values())
    print(f"{what:32} median {1000 * median:5.0f} ms, slowest {1000 * times[slowest]:5.0f} ms ({slowest})")


def measure(desktop, template):
    document = load(desktop, template)
    for nudge in (1, 2):
        times = {name: seconds_to_edit(document, cell, nudge) for name, cell in inputs(document)}
    document.close(True)
    if times:
        report(template.stem, times)


def paste_copies(document, tab, names, varied=()):
    """Pastes copies of a sheet's rows under them. Its names are numbered, and some figures varied to defeat the caches."""
    sheet = document.Sheets.getByName(tab)
    width = sheet.getCellRangeByPosition(0, FIRST_ROW - 1, 30, FIRST_ROW - 1).DataArray[0].index("Status")
    rows = [row for row in sheet.getCellRangeByPosition(0, FIRST_ROW, width - 1, 99).DataArray if row[0]]

    def copied(value, column, copy):
        if column in names:
            return f"{value} {copy}"
        return value * (1 + copy / 1000) if column in varied and value != "" else value

    copies = [[copied(value, at, copy) for at, value in enumerate(row)] for copy in range(1, COPIES) for row in rows]
    top = FIRST_ROW + len(rows)
    sheet.getCellRangeByPosition(0, top, width - 1, top + len(copies) - 1).DataArray = copies
    return len(rows)


def measure_book(desktop, template, pid):
    document = load(desktop, template)
    shares, five_year_cds, spread, coupon = 3, 9, 2, 4
    issuers = paste_copies(document, "Issuers", names=[0], varied=[shares, five_year_cds, spread])
    bonds = COPIES * paste_copies(document, "Bonds", names=[0, 1], varied=[coupon])
    paste_copies(document, "Calls", names=[0])
    paste_copies(document, "Puts", names=[0])
    document.calculateAll()
    valued = document.NamedRanges.getByName("bonds_valued").ReferredCells.getCellByPosition(0, 0).Value
    if valued != bonds:
        raise AssertionError(f"{valued} of {bonds} bonds were valued")

    sheet = document.Sheets.getByName("Issuers")
    cells = {}
    for row in range(FIRST_ROW, FIRST_ROW + issuers):
        figures = (sheet.getCellByPosition(column, row) for column in (shares, five_year_cds, spread))
        cells[sheet.getCellByPosition(0, row).String] = next(cell for cell in figures if cell.Value)
    for nudge in (1, 2):
        times = {name: seconds_to_edit(document, cell, nudge) for name, cell in cells.items()}
    report(f"an issuer of {bonds} bonds", times)
    cpu = {name: seconds_to_edit(document, cell, 3, lambda: cpu_seconds(pid)) for name, cell in cells.items()}
    report("the same, in CPU time", cpu)
    document.close(True)


def main():
    with tempfile.TemporaryDirectory() as folder:
        home = pathlib.Path(folder)
        extensions = f"-env:UNO_SHARED_PACKAGES_CACHE={(home / 'extensions').as_uri()}"
        profile = f"-env:UserInstallation={(home / 'profile').as_uri()}"
        subprocess.run(["unopkg", "add", "--shared", extensions, ROOT / "addin/calc/target/stateprice.oxt"], check=True)
        command = ["soffice", profile, extensions, "--headless", f"--accept=pipe,name={home.name};urp;"]
        with subprocess.Popen(command) as calc:
            desktop = connect(home.name)
            try:
                for template in sorted((ROOT / "templates").glob("".join(sys.argv[1:]) + "*.xlsx")):
                    measure(desktop, template)
                    if template.stem == "credit-book":
                        measure_book(desktop, template, calc.pid)
            finally:
                desktop.terminate()


if __name__ == "__main__":
    main()
