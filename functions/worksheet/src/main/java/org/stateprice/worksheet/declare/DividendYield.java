package org.stateprice.worksheet.declare;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** What an option's asset pays out. */
@Arg(
        help = "The asset's dividend yield a year, continuously compounded; for a currency, the foreign rate.",
        domain = Domain.RATE,
        orElse = "0")
@Retention(RetentionPolicy.RUNTIME)
public @interface DividendYield {}
