package org.stateprice.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Gives a command its streams. {@code call} returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
    private static final int SLOW_MEGABYTES = 10;

    @Spec
    private @Nullable CommandSpec spec;

    final InputStream in() {
        return commandLine().getParent().<Main>getCommand().in;
    }

    final PrintWriter out() {
        return commandLine().getOut();
    }

    final PrintWriter err() {
        return commandLine().getErr();
    }

    /** Says that a file is being read, if that will take long enough to wonder. */
    final void announceReading(Path file) {
        long megabytes = file.toFile().length() >> 20;
        if (megabytes >= SLOW_MEGABYTES) {
            err().println("Reading " + file + " (" + megabytes + " MB)");
        }
    }

    /** Says in one line why the command cannot run, and returns the exit status for that. */
    final int refuse(String reason) {
        return Main.refuse(commandLine(), reason);
    }

    private CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
