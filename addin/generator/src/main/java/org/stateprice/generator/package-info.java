/** What the build writes: each host's declarations of the functions, the manual, and the zip with a Java runtime. */
@NullMarked
package org.stateprice.generator;

import org.jspecify.annotations.NullMarked;
