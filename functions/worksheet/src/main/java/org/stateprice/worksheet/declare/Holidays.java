package org.stateprice.worksheet.declare;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The holidays argument, for an {@code Optional<BusinessDays>}. */
@Arg(help = "A range of dates on which the market is closed, as in WORKDAY. Weekends always are.", domain = Domain.DATE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Holidays {}
