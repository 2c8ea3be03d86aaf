package org.stateprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The linters run inside the compiler, so a class left over from a quick build has never met them. */
@EnabledIfSystemProperty(named = "stateprice.checkedSince", matches = ".+", disabledReason = "a quick build")
class CheckedBuildTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"classes/org/stateprice/cli/Main.class", "test-classes/org/stateprice/cli/CheckedBuildTest.class"
            })
    void aCheckedBuildCompilesAfresh(String compiled) throws IOException {
        assertThat(Files.getLastModifiedTime(Path.of("target", compiled)).toInstant())
                .isAfterOrEqualTo(Instant.parse(System.getProperty("stateprice.checkedSince")));
    }
}
