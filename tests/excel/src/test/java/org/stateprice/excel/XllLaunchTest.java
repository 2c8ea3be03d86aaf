package org.stateprice.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stateprice.excel.Recorded.call;
import static org.stateprice.excel.Recorded.column;
import static org.stateprice.excel.Recorded.expected;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.stateprice.worksheet.catalog.Call;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;

/** The add-in with the server that it starts from the jar beside it. */
class XllLaunchTest {
    private static final Call DEBT = call("MERTON_DEBT", 100, 80, 5, 0.04, 0.25);
    private static final String JAVA_HOME = Wine.path(Wine.JAVA_HOME);
    private static final int THREADS = 8;

    private JavaStandIn java;
    private int port;

    @BeforeEach
    void start() throws IOException {
        java = new JavaStandIn();
        port = Installation.freePort();
    }

    @AfterEach
    void stop() throws IOException {
        java.close();
    }

    @Test
    void twoExcelsShareOneHiddenServerWhichEndsAfterTheLast() throws Exception {
        try (var second = new StandIn(Map.of())) {
            try (var first = new StandIn(Map.of("JAVA_HOME", JAVA_HOME, "STATEPRICE_OPTS", "-Xmx200m"))) {
                first.open(port);
                second.open(port);
                assertThat(java.launches()).isEmpty();
                assertThat(first.calculate(DEBT)).isEqualTo(expected(DEBT));
            }
            assertThat(second.calculate(DEBT)).isEqualTo(expected(DEBT));
        }
        assertThat(java.launches()).hasSize(1);
        JavaStandIn.Launch launch = java.launches().get(0);
        assertThat(launch.hasWindow()).isFalse();
        assertThat(launch.command()).startsWith(JAVA_HOME + "\\bin\\java.exe", "-Xmx200m", "-jar", "stateprice.jar");
        assertThat(launch.process().waitFor(2, TimeUnit.MINUTES)).isTrue();
        assertThat(launch.process().exitValue()).isZero();
    }

    @Test
    void saysSoWhenTheJavaOnPathCannotRunTheServer() throws Exception {
        try (var excel = new StandIn(Map.of("JAVA_HOME", "C:\\gone", "WINEPATH", JAVA_HOME + "\\bin"))) {
            excel.open(port, "java_options = -XX:NoSuchOption");
            assertThat(excel.calculate(DEBT)).isEqualTo(new Value.Failure(ErrorCode.NA, ""));
            assertThat(excel.latestCause()).contains("ended as it started", JAVA_HOME, "Java 17 or later");
        }
    }

    /** The workbook's folder holds a java.exe. Every Java is given an option that ends it at once. */
    @Test
    void findsJavaInAQuotedEntryOfPathAndNeverInTheCurrentFolder() throws Exception {
        Path bin = Wine.JAVA_HOME.resolve("bin");
        try (var excel = new StandIn(Map.of())) {
            excel.surround(
                    bin,
                    ";C:\\gone;;.;\"\"; ;..\\bin;Z:;" + Wine.path(bin).substring(2) + ";C:\\" + "x".repeat(2000) + ";");
            excel.open(port, "java_options = -XX:NoSuchOption");
            assertThat(excel.calculate(DEBT)).hasToString("#N/A");
            assertThat(excel.latestCause()).contains("Java was not found");
            assertThat(java.launches()).isEmpty();

            excel.unload();
            excel.surround(Installation.TARGET, ";\"C:\\one;two\";\"" + Wine.path(bin) + "\\\";C:\\gone");
            excel.open();
            assertThat(excel.calculate(DEBT)).hasToString("#N/A");
            assertThat(java.launches().get(0).command()).startsWith(Wine.path(bin.resolve("java.exe")));
        }
    }

    @Test
    @Timeout(60)
    void escEndsTheWaitForAServerThatIsStarting() throws Exception {
        try (var excel = new StandIn(Map.of("JAVA_HOME", JAVA_HOME))) {
            excel.open(
                    port,
                    "java_options = -XX:+UnlockDiagnosticVMOptions -XX:+PauseAtStartup -XX:PauseAtStartupFile=paused");
            excel.pressEscAfter(3);
            assertThat(excel.calculate(call("PRICING_WHY"))).asString().contains("interrupted with Esc");
            while (java.launches().isEmpty()) {
                Thread.sleep(10);
            }
            assertThat(java.launches().get(0).process().isAlive()).isTrue();
        }
    }

    @Test
    void eightThreadsMake100000CallsThroughAKilledServerWithNoWrongAnswerAndNoLeak() throws Exception {
        Map<Call, Value> calls = mixedCalls();
        try (var excel = new StandIn(Map.of("JAVA_HOME", "C:\\ignored"))) {
            excel.open(port, "java = \"" + JAVA_HOME + '"');
            assertThat(excel.countWrong(THREADS, 2000, calls)).isZero();
            assertThat(java.launches()).as("servers started by threads at once").hasSize(1);
            excel.reopen();
            StandIn.Resources before = excel.resources();

            Process first = java.launches().get(0).process();
            CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(first::destroyForcibly);
            assertThat(excel.countWrong(THREADS, 100_000, calls)).isZero();
            assertThat(java.launches()).as("the server was killed mid-run").hasSize(2);
            assertThat(excel.resources().handles() - before.handles())
                    .as("connections")
                    .isBetween(1, THREADS);

            excel.reopen();
            assertThat(excel.resources()).isEqualTo(before);
        }
    }

    /** Numbers, errors, arrays and texts, each with an answer of its own. */
    private static Map<Call, Value> mixedCalls() {
        Map<Call, Value> calls = new LinkedHashMap<>();
        for (int i = 0; i < 500; i++) {
            Call call = switch (i % 10) {
                case 0 -> call("MERTON_DEBT", -1 - i, 80, 5, 0.04, 0.25);
                case 1 -> call("MERTON_DEBT", column(100 + i, "x", 120), 80, 5, 0.04, 0.25);
                case 2 -> call("FIRM_SPEC", 100 + i, 40, 0.2, 0.03);
                case 3 -> call("MERTON_FROM_EQUITY", 20 + i, 0.4, 80, 5, 0.04);
                default -> call("BS_PRICE", "call", 50 + i, 100, 1, 0.04, 0.2);
            };
            calls.put(call, expected(call));
        }
        return calls;
    }
}
