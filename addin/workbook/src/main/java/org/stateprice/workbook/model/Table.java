package org.stateprice.workbook.model;

import java.util.List;
import org.stateprice.workbook.syntax.Area;

/** A named table. Its area takes in its header and totals rows, if it has them. */
public record Table(String name, Worksheet sheet, Area area, int headerRows, int totalsRows, List<String> columns) {}
