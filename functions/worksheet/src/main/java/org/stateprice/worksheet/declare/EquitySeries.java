package org.stateprice.worksheet.declare;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The history of a firm's equity. */
@Arg(
        help =
                "Market values of all the shares: one column, oldest first; two (date, value) in any order; or a table with headers.",
        domain = Domain.POSITIVE)
@Retention(RetentionPolicy.RUNTIME)
public @interface EquitySeries {}
