package org.hyplan.service.child;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.hyplan.events.Json;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;

/** A reader process. It answers each line of standard input, and ends with that input even in mid-work. */
final class ReaderMain {

    static final String DONE = "hyplan-done";
    static final String ANSWER_FILE = "answer.json";
    private static final long IDLE_SECONDS = 5;

    record Request(String type, JsonNode reading, String folder) {}

    record Answer(JsonNode value, List<Problem> problems, String failure) {}

    private ReaderMain() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Locale.setDefault(Locale.ROOT);
        BlockingQueue<String> lines = new LinkedBlockingQueue<>();
        Thread input = new Thread(() -> {
            new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(lines::add);
            Runtime.getRuntime().halt(0);
        });
        input.setDaemon(true);
        input.start();
        while (true) {
            String line = lines.poll(IDLE_SECONDS, TimeUnit.SECONDS);
            if (line == null) {
                // Gives the last reading's memory back to the system.
                System.gc();
                line = lines.take();
            }
            Request request = Json.read(line, Request.class);
            Files.writeString(Path.of(request.folder(), ANSWER_FILE), Json.write(answer(request)));
            System.out.println(DONE);
        }
    }

    private static Answer answer(Request request) {
        try {
            Reading<?> reading = Json.MAPPER.treeToValue(
                    request.reading(), Class.forName(request.type()).asSubclass(Reading.class));
            return new Answer(Json.MAPPER.valueToTree(reading.read(Path.of(request.folder()))), List.of(), "");
        } catch (InputException e) {
            return new Answer(Json.MAPPER.nullNode(), e.problems(), "");
        } catch (IOException | ClassNotFoundException | RuntimeException | StackOverflowError e) {
            e.printStackTrace(System.out);
            return new Answer(Json.MAPPER.nullNode(), List.of(), e.toString());
        }
    }
}
