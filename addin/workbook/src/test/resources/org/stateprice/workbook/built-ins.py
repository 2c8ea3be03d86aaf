"""Prints built-ins.tsv, with the values whose source is Calc calculated afresh by it. It needs soffice and python3-uno.

To add a case, add a line with its formula, any value (in brackets, for an array) and the source Calc, and copy that line
from what this prints.
"""
import pathlib
import re
import subprocess
import tempfile
import time
import uuid

import uno
from com.sun.star.connection import NoConnectException

# The sheet that BuiltInsTest fills.
COLUMNS = (
    ("Rating", "AAA", "BB", "A", "BB", "B", "CCC"),
    ("Face", 100, 250, 50, 400, None, 75),
    ("Yield", 0.02, 0.045, 0.03, 0.05, 0.07, 0.12),
    ("Maturity", 46000, 46400, 47000, 47500, 48000, 48500),
    (1, "'2", "=TRUE()", None, "x"),
    ("=B2*2",),
    ("Rating", "BB"),
)
SCRATCH = 20

# Where Calc spells a formula otherwise than Excel. The last is the intersection of two ranges.
SPELLINGS = (r"FORMULATEXT\(", "FORMULA("), (r"SKEW\.P\(", "SKEWP("), (r"(:[A-Z]+\d+) (?=[A-Z]+\d)", r"\1!")


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(600):
        try:
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError("Calc did not start")


def evaluate(sheet, formula, is_array):
    """Returns the cells of an array formula, row by row, as the table writes them."""
    def array(text, rows=1, columns=1):
        sheet.getCellRangeByPosition(SCRATCH, 0, SCRATCH + 50, 50).clearContents(-1)
        first = sheet.getCellByPosition(SCRATCH, 0)
        first.FormulaLocal = "=" + text
        portable = first.Formula
        sheet.getCellRangeByPosition(SCRATCH, 0, SCRATCH + columns - 1, rows - 1).setArrayFormula(portable)
        return [sheet.getCellByPosition(SCRATCH + j, i) for i in range(rows) for j in range(columns)]

    def shown(cell):
        if cell.getError() or cell.String in ("TRUE", "FALSE"):
            return cell.String
        is_text = cell.FormulaResultType2 == uno.getConstantByName("com.sun.star.sheet.FormulaResult.STRING")
        return '"' + cell.String.replace('"', '""') + '"' if is_text else f"{cell.Value:.15g}"

    for excel, calc in SPELLINGS:
        formula = re.sub(excel, calc, formula)
    if not is_array:
        return shown(array(formula)[0])
    shape = [int(array(f"{count}({formula})")[0].Value) for count in ("ROWS", "COLUMNS")]
    return "[" + ", ".join(map(shown, array(formula, *shape))) + "]"


def main():
    pipe = uuid.uuid4().hex
    with tempfile.TemporaryDirectory() as profile, subprocess.Popen(
            ["soffice", f"-env:UserInstallation={pathlib.Path(profile).as_uri()}", "--headless",
             f"--accept=pipe,name={pipe};urp"], stdout=subprocess.DEVNULL):
        desktop = connect(pipe)
        try:
            document = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, ())
            sheet = document.Sheets.getByIndex(0)
            for j, column in enumerate(COLUMNS):
                for i, content in enumerate(column):
                    sheet.getCellByPosition(j, i).Formula = "" if content is None else str(content)
            for line in pathlib.Path(__file__).with_suffix(".tsv").read_text().splitlines():
                if line.endswith("\tCalc"):
                    formula, value, source = line.split("\t")
                    line = "\t".join((formula, evaluate(sheet, formula, value.startswith("[")), source))
                print(line)
            document.close(True)
        finally:
            desktop.terminate()


if __name__ == "__main__":
    main()
