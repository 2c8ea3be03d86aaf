package org.stateprice.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.catalog.Call;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.catalog.Signature;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** The server with the real catalog, and its client. */
class ServerTest {
    private final Catalog catalog = StatePrice.catalog();

    static Call debt(Value assets, double vol) {
        return new Call("merton_debt", List.of(assets, Value.of(80), Value.of(5), Value.of(0.04), Value.of(vol)));
    }

    @Test
    void givesTheCatalogsBitsAndKeepsTheCauseOfAnError() throws IOException {
        try (Server server = Server.start(catalog);
                Client client = Client.connect(server.address())) {
            Call good = debt(Value.of(100), 0.25);
            assertThat(client.calculate(good)).isInstanceOf(Value.Num.class).isEqualTo(catalog.calculate(good));
            assertThat(client.calculate(debt(Value.of(100), 25))).isEqualTo(new Value.Failure(ErrorCode.NUM, ""));
            assertThat(latestCause(client)).contains("vol", "25");
            assertThat(client.calculate(new Call("NO_SUCH", List.of())))
                    .isEqualTo(new Value.Failure(ErrorCode.NAME, ""));
        }
    }

    @Test
    void stopsACalculationAtTheTimeLimit() throws IOException {
        try (Server server = Server.start(StatePrice.catalog(Duration.ofNanos(1)));
                Client client = Client.connect(server.address())) {
            assertThat(client.calculate(debt(Grid.of(1000, 1, (row, column) -> Value.of(100 + row)), 0.25)))
                    .isEqualTo(new Value.Failure(ErrorCode.NUM, ""));
            assertThat(latestCause(client)).contains("time limit");
        }
    }

    @Test
    void answersAPreviewButDoesNotListItsFailure() throws IOException {
        try (Server server = Server.start(catalog);
                Client client = Client.connect(server.address())) {
            Call good = debt(Value.of(100), 0.25);
            assertThat(client.preview(good)).isEqualTo(catalog.calculate(good));
            assertThat(client.preview(debt(Value.of(100), 25))).hasToString("#NUM!");
            assertThat(client.calculate(new Call(Wire.PREVIEW, List.of()))).hasToString("#VALUE!");
            assertThat(latestCause(client)).isEmpty();
        }
    }

    private static String latestCause(Client client) {
        Grid errors = (Grid) client.calculate(new Call("PRICING_ERRORS", List.of()));
        return ((Value.Text) errors.at(0, 2)).value();
    }

    @Test
    void listsEveryFunctionWithinTheLimitsOfStockXlloop() {
        Grid list = FunctionList.of(catalog.functions());
        assertThat(list.columns()).isEqualTo(1);
        assertThat(list.cells().stream().map(entry -> ((Grid) entry).at(0, 1)))
                .isEqualTo(catalog.functions().stream()
                        .map(function -> Value.of(function.name()))
                        .toList());
        assertFitsStockXlloop(list);
    }

    @Test
    void leavesOutWhatWouldOverrunStockXlloop() {
        var argument = new Signature.Argument("a", "Help.", false, "", List.of(), false);
        List<Signature> functions = List.of(20, 21).stream()
                .map(count ->
                        new Signature("F", "", "", "", false, true, Collections.nCopies(count, argument), List.of()))
                .toList();
        assertThat(FunctionList.of(functions).rows()).isEqualTo(1);
        assertFitsStockXlloop(FunctionList.of(functions));
        assertThat(FunctionList.of(Collections.nCopies(513, functions.get(0))).rows())
                .isEqualTo(512);
    }

    private static void assertFitsStockXlloop(Value value) {
        if (value instanceof Grid grid) {
            for (int row = 0; row < grid.rows(); row++) {
                if (grid.at(row, 0).equals(Value.of("argumentHelp"))) {
                    assertThat(((Grid) grid.at(row, 1)).cells())
                            .hasSizeLessThanOrEqualTo(9)
                            .hasOnlyElementsOfType(Value.Text.class);
                }
            }
            grid.cells().forEach(ServerTest::assertFitsStockXlloop);
        } else if (value instanceof Value.Text text) {
            assertThat(text.value()).matches("[ -~]{0,255}");
        }
    }

    @Test
    void isIdleOnlyOnceItsLastClientHasGone() throws Exception {
        try (Server server = Server.start(catalog)) {
            var idle = new FutureTask<>(() -> {
                server.awaitIdle(Duration.ZERO);
                return server.connections();
            });
            try (Client client = Client.connect(server.address())) {
                new Thread(idle).start();
                assertThat(client.calculate(debt(Value.of(100), 0.25))).isInstanceOf(Value.Num.class);
                assertThat(idle).isNotDone();
            }
            assertThat(idle.get()).isZero();
        }
    }

    @Test
    void clientGivesAnErrorOnceTheServerHasGone() throws IOException {
        Server server = Server.start(catalog);
        try (Client client = Client.connect(server.address())) {
            server.close();
            assertThat(client.calculate(debt(Value.of(100), 0.25)))
                    .isInstanceOfSatisfying(
                            Value.Failure.class,
                            failure -> assertThat(failure.code()).isEqualTo(ErrorCode.NA));
        }
    }

    @Test
    void clientRefusesAnotherVersion() throws IOException {
        try (var other = new ServerSocket(0, 1, Peer.ANY_PORT.getAddress())) {
            var refusal = CompletableFuture.runAsync(
                    () -> assertThatThrownBy(() -> Client.connect((InetSocketAddress) other.getLocalSocketAddress()))
                            .hasMessageContaining("it answers \"StatePrice 0.0.0\""));
            try (Socket socket = other.accept()) {
                byte[] hello = Peer.bytes("0800000014 0300 0214");
                assertThat(socket.getInputStream().readNBytes(hello.length)).isEqualTo(hello);
                socket.getOutputStream()
                        .write(new WireWriter(Dialect.STOCK)
                                .value(Value.of("StatePrice 0.0.0"))
                                .toBytes());
                refusal.join();
            }
        }
    }
}
