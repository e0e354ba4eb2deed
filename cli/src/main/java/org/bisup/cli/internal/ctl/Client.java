package org.bisup.cli.internal.ctl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import org.bisup.cli.internal.text.Failure;
import org.bisup.cli.internal.text.Text;
import org.bisup.config.internal.StateDirReader;

/** Sends one request to the node that a file describes, and prints the answer as it comes. */
public final class Client {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private Client() {}

    public static void ask(Path file, Request request, Printer printer) throws IOException {
        ask(file, request, printer, PATIENCE);
    }

    static void ask(Path file, Request request, Printer printer, Duration patience) throws IOException {
        byte[] octets = request.encode();
        try (Connection node = connect(file)) {
            BufferedReader lines = new BufferedReader(new InputStreamReader(node.in, UTF_8));
            JsonFactory json = new JsonFactory();
            node.out(patience).write(octets);
            for (String line; (line = node.within(patience, lines::readLine)) != null; ) {
                if (print(json.createParser(line), printer)) {
                    return;
                }
            }
            throw new EOFException();
        } catch (IOException e) {
            throw new Failure(file + ": the node hung up or fell silent; a change may or may not have been made");
        }
    }

    private static Connection connect(Path file) {
        Path stateDir = StateDirReader.read(file);
        if (stateDir == null) {
            throw new Failure(file + ": the node has no control socket, because [node] has no state-dir");
        }
        SocketFile socket = new SocketFile(stateDir);
        try {
            SocketChannel channel = socket.connect();
            if (channel == null) {
                throw new Failure(file + ": the node is not running: nothing listens on " + socket.path);
            }
            return new Connection(channel);
        } catch (IOException e) {
            throw new Failure(Text.describe(e));
        }
    }

    /** Returns true at the end of the answer. */
    private static boolean print(JsonParser line, Printer printer) throws IOException {
        try (line) {
            line.nextToken();
            String kind = String.valueOf(line.nextFieldName());
            line.nextToken();
            switch (kind) {
                case Reply.ROW -> printer.row(row(line));
                case Reply.TEXT -> printer.text(line.getText());
                case Reply.END -> printer.end();
                default -> throw new Failure(line.getText());
            }
            return kind.equals(Reply.END);
        }
    }

    private static Fields row(JsonParser line) throws IOException {
        Fields row = new Fields();
        for (String key; (key = line.nextFieldName()) != null; ) {
            row.with(
                    key,
                    switch (line.nextToken()) {
                        case VALUE_NULL -> null;
                        case VALUE_TRUE, VALUE_FALSE -> line.getBooleanValue();
                        case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> line.getDecimalValue();
                        default -> line.getText();
                    });
        }
        return row;
    }
}
