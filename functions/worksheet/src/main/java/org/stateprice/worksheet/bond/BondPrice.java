package org.stateprice.worksheet.bond;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.Domain;

/** A bond's market price, for a {@link QuotedPrice}. */
@Arg(help = "Clean price per 100 of the face outstanding.", domain = Domain.POSITIVE)
@Retention(RetentionPolicy.RUNTIME)
public @interface BondPrice {}
