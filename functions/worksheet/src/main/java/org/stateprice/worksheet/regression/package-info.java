/** Worksheet functions for panel and Fama-MacBeth regressions (Elkamhi 2008, sections 3.6.3 and 4.4). */
@NullMarked
package org.stateprice.worksheet.regression;

import org.jspecify.annotations.NullMarked;
