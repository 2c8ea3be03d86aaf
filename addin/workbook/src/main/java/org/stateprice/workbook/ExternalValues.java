package org.stateprice.workbook;

/** What becomes of a formula that calls a macro or another add-in, or links to another workbook. */
public enum ExternalValues {
    /** It is not recalculated, and nor is anything that depends on it. */
    REPORTED,
    /** The values that the file stores from outside are taken as data. */
    DATA
}
