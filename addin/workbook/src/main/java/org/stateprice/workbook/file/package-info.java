/** Between files, which Apache POI and Commons CSV read, and the model. */
@NullMarked
package org.stateprice.workbook.file;

import org.jspecify.annotations.NullMarked;
