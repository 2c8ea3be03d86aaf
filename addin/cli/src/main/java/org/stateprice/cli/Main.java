package org.stateprice.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.stateprice.workbook.WorkbookException;
import org.stateprice.worksheet.StatePrice;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code stateprice} command. */
@Command(
        name = "stateprice",
        description = "Credit and asset pricing for spreadsheets.",
        subcommands = {EvalCommand.class, RecalcCommand.class, ServeCommand.class, FunctionsCommand.class},
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    /** The exit status when a formula failed or could not be evaluated. */
    static final int FORMULA_FAILED = 1;

    /** The exit status when the command could not run at all. */
    static final int COULD_NOT_RUN = 2;

    private static final String UNEXPECTED =
            "the command failed on its input, which may be damaged in a way that StatePrice does not recognise";

    final InputStream in;

    private Main(InputStream in) {
        this.in = in;
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        CatalogOptions.prepare();
        System.exit(run(System.in, System.out, System.err, arguments));
    }

    /** Runs a command on these streams, which carry UTF-8, and returns its exit status. */
    public static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        CommandLine commandLine = new CommandLine(new Main(in))
                .setOut(writer(out))
                .setErr(writer(err))
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) ->
                        refuse(command, failure instanceof WorkbookException ? failure.getMessage() : UNEXPECTED));
        try {
            return commandLine.execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            return refuse(commandLine, "there is not enough memory; give it more, as with STATEPRICE_OPTS=-Xmx4g");
        }
    }

    /** Says in one line why a command cannot run, and returns the exit status for that. */
    static int refuse(CommandLine command, @Nullable Object reason) {
        command.getErr().println("stateprice: " + reason);
        return COULD_NOT_RUN;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"StatePrice " + StatePrice.version()};
        }
    }
}
