package org.stateprice.workbook.evaluation;

/** A formula calls a macro or another add-in, or refers to another workbook in a way that the file keeps no cells for. */
final class External extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String reason;

    External(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    static External link() {
        return new External("the formula refers to another workbook");
    }
}
