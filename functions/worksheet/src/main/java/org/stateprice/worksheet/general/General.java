package org.stateprice.worksheet.general;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.stateprice.worksheet.catalog.Family;

/** This package's part of the catalog. */
public final class General {
    public static final Family FAMILY =
            Family.of("General", CatalogFunctions.class, SeriesFunctions.class, MarketFunctions.class);

    private General() {}

    /** Returns the version, which the build writes into a resource. */
    public static String version() {
        try (InputStream in = Objects.requireNonNull(General.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
