package org.stateprice.cli;

import org.stateprice.workbook.ExternalValues;
import picocli.CommandLine.Option;

/** The option of every command that reads a workbook. */
final class ExternalOption {
    @Option(
            names = "--external-as-data",
            description =
                    "Take the stored values of other add-ins' cells, of macros and of links to other workbooks as data.")
    private boolean asData;

    ExternalValues values() {
        return asData ? ExternalValues.DATA : ExternalValues.REPORTED;
    }

    /** Returns a sentence that counts the formulas taken as data, or nothing if none may be. */
    String count(long formulas) {
        return asData ? "Taken as data: " + formulas + "." : "";
    }
}
