package org.stateprice.benchmarks;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.catalog.Call;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** The calls of a recalculation, kept in a file so that a new Java can make them straight to the catalog. */
public final class RecordedCalls {
    private RecordedCalls() {}

    /** Makes a file's calls in order, on every core, and prints the seconds that they took, and those of CPU. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Call> calls = read(Path.of(arguments[0]));
        Catalog catalog = StatePrice.catalog();
        var next = new AtomicInteger();
        Runnable work = () -> {
            for (int i = next.getAndIncrement(); i < calls.size(); i = next.getAndIncrement()) {
                catalog.calculate(calls.get(i));
            }
        };
        List<Thread> cores = Stream.generate(() -> new Thread(work))
                .limit(Runtime.getRuntime().availableProcessors())
                .toList();
        Duration cpu = cpu();
        long start = System.nanoTime();
        cores.forEach(Thread::start);
        for (Thread core : cores) {
            core.join();
        }
        System.out.println(
                (System.nanoTime() - start) / 1e9 + " " + cpu().minus(cpu).toMillis() / 1e3);
    }

    static void write(List<Call> calls, Path file) throws IOException {
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeInt(calls.size());
            for (Call call : calls) {
                out.writeUTF(call.function());
                write(call.arguments(), out);
            }
        }
    }

    private static void write(List<Value> values, DataOutputStream out) throws IOException {
        out.writeInt(values.size());
        for (Value value : values) {
            if (value instanceof Value.Num number) {
                out.writeByte('n');
                out.writeDouble(number.value());
            } else if (value instanceof Value.Text text) {
                out.writeByte('t');
                out.writeUTF(text.value());
            } else if (value instanceof Grid grid) {
                out.writeByte('g');
                out.writeInt(grid.columns());
                write(grid.cells(), out);
            } else if (value instanceof Value.Blank) {
                out.writeByte('b');
            } else {
                throw new IllegalArgumentException("the credit book passes no " + value);
            }
        }
    }

    private static List<Call> read(Path file) throws IOException {
        try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            List<Call> calls = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                calls.add(new Call(in.readUTF(), values(in)));
            }
            return calls;
        }
    }

    private static List<Value> values(DataInputStream in) throws IOException {
        List<Value> values = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(
                    switch (in.readByte()) {
                        case 'n' -> Value.of(in.readDouble());
                        case 't' -> Value.of(in.readUTF());
                        case 'g' -> grid(in.readInt(), values(in));
                        default -> Value.blank();
                    });
        }
        return values;
    }

    private static Grid grid(int columns, List<Value> cells) {
        return Grid.of(cells.size() / columns, columns, (row, column) -> cells.get(row * columns + column));
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
