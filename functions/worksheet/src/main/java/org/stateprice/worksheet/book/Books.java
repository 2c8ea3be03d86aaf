package org.stateprice.worksheet.book;

import org.stateprice.worksheet.catalog.Family;

/** This package's part of the catalog. */
public final class Books {
    public static final Family FAMILY = Family.of("Book losses", BookFunctions.class);

    private Books() {}
}
