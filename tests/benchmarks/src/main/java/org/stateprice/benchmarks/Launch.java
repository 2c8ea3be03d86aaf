package org.stateprice.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * How long a whole command took, in seconds.
 *
 * @param cpu that of all its threads, which other work on the machine disturbs far less
 */
record Launch(double elapsed, double cpu) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Runs a command from the project's root, under Bash's timer, with its output in a log. */
    static Launch of(Path log, Object... command) throws IOException, InterruptedException {
        List<String> timed = new ArrayList<>(List.of("bash", "-c", "TIMEFORMAT='%R %U %S'; time \"$@\"", "-"));
        Stream.of(command).map(String::valueOf).forEach(timed::add);
        var process = new ProcessBuilder(timed).redirectErrorStream(true).redirectOutput(log.toFile());
        process.environment().put("LC_NUMERIC", "C");
        if (process.start().waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed: see " + log);
        }
        List<String> lines = Files.readAllLines(log);
        double[] times = Stream.of(lines.get(lines.size() - 1).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Launch(times[0], times[1] + times[2]);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f s (%.2f s of CPU)", elapsed, cpu);
    }
}
