package org.stateprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupTest {
    @Test
    void recalcOfAnXlsxLoadsNextToNothingOfPoi(@TempDir Path folder) throws Exception {
        Process recalc = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xlog:class+load",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "recalc",
                        Path.of(System.getProperty("stateprice.root"), "templates/credit-book.xlsx")
                                .toString(),
                        "-o",
                        folder.resolve("out.xlsx").toString())
                .redirectErrorStream(true)
                .start();
        String log = new String(recalc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(recalc.waitFor()).isZero();
        assertThat(log.lines()
                        .filter(line -> line.contains(" org.apache.poi.") || line.contains(" org.apache.xmlbeans.")))
                .hasSizeLessThan(20);
    }
}
