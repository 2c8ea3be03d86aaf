package org.stateprice.workbook.builtin;

/** How a range is taken where one value is expected. */
public enum Mode {
    /** In a plain formula: by the cell in line with the formula. */
    PLAIN,
    /** In a plain formula, within an argument that is calculated as an array, as those of SUMPRODUCT are. */
    FORCED,
    /** In an array formula or a name: element by element. */
    ARRAY;

    Mode forced() {
        return this == PLAIN ? FORCED : this;
    }
}
