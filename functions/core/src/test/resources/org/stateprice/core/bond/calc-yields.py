"""Prints calc-yields.csv, calculated afresh by LibreOffice Calc from the inputs in its first six columns.

To add a bond, add a row of inputs to the table, and replace the table with what this prints. It needs soffice.
"""
import csv
import pathlib
import subprocess
import tempfile

INPUTS = 6
COUNTS = "COUPDAYBS", "COUPDAYS", "COUPDAYSNC", "COUPNUM"
TABS_WITH_FORMULAS = "CSV:9,34,76,1,,1033,false,false,false,false,false,0,true"


def formulas(settlement, maturity, coupon, price, frequency, basis):
    dates = ";".join(f"DATE({date.replace('-', ';')})" for date in (settlement, maturity))
    return [f"={name}({dates};{frequency};{basis})" for name in COUNTS] + [
        f'=TEXT(YIELD({dates};{coupon};{price};100;{frequency};{basis});"0.00000000000000")']


def calculate(rows):
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        (folder / "bonds.csv").write_text("".join("\t".join(row) + "\n" for row in rows))
        subprocess.run(["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless",
                        f"--infilter={TABS_WITH_FORMULAS}", "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76",
                        "--outdir", folder / "out", folder / "bonds.csv"], check=True, capture_output=True)
        return list(csv.reader((folder / "out" / "bonds.csv").read_text().splitlines()))


def main():
    lines = pathlib.Path(__file__).with_suffix(".csv").read_text().splitlines()
    bonds = [line.split(",")[:INPUTS] for line in lines if not line.startswith("#")]
    print(*(line for line in lines if line.startswith("#")), sep="\n")
    for bond, answers in zip(bonds, calculate([formulas(*bond) for bond in bonds]), strict=True):
        print(",".join(bond + answers))


if __name__ == "__main__":
    main()
