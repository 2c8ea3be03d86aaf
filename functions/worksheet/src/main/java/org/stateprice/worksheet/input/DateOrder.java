package org.stateprice.worksheet.input;

/** The order of the month, day and year in dates such as 03/04/25. */
public enum DateOrder {
    MDY,
    DMY,
    YMD
}
