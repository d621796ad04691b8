package org.hyplan.service.child;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.hyplan.events.Json;
import org.hyplan.input.InputException;
import org.hyplan.service.Scratch;
import org.hyplan.service.Setting;
import org.jboss.logging.Logger;

/** The service's end of one {@link ReaderMain}. Its heap is as large as the service's own. */
final class ReaderProcess implements AutoCloseable {

    private static final Logger LOG = Logger.getLogger(ReaderProcess.class);
    private static final long HEAP_MB = Runtime.getRuntime().maxMemory() >> 20;

    private final Scratch temporary = new Scratch();
    private final Semaphore answers = new Semaphore(0);
    private final Process process;

    ReaderProcess() throws IOException {
        process = ChildJava.start(ReaderMain.class, temporary.folder(), HEAP_MB, List.of("-Xms16m"));
        Thread output = new Thread(this::readOutput, "reader-output");
        output.setDaemon(true);
        output.start();
    }

    boolean isUsable() {
        return process.isAlive() && Files.exists(temporary.folder());
    }

    /** After it has thrown, the process may still be at work. */
    ReaderMain.Answer ask(Reading<?> reading, Path folder, String what, int maxSeconds, BooleanSupplier unwanted)
            throws IOException, InterruptedException {
        var request = new ReaderMain.Request(
                reading.getClass().getName(), Json.MAPPER.valueToTree(reading), folder.toString());
        process.getOutputStream().write((Json.write(request) + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
        Instant deadline = Instant.now().plusSeconds(maxSeconds);
        while (!answers.tryAcquire(Readers.WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
            if (unwanted.getAsBoolean()) {
                throw new Readers.Unwanted();
            } else if (!process.isAlive() && process.exitValue() == ChildJava.OUT_OF_HEAP) {
                throw new InputException(
                        what,
                        "",
                        "reading it needs more than the " + HEAP_MB
                                + " MB that the service has. Use a smaller region or fewer steps, or give the service more memory.");
            } else if (!process.isAlive()) {
                throw new IOException("The reader ended with exit code " + process.exitValue() + ".");
            } else if (Instant.now().isAfter(deadline)) {
                throw new InputException(
                        what,
                        "",
                        "reading it takes more than " + maxSeconds + " s. Use a smaller region, or raise "
                                + Setting.READ_MAX_SECONDS.variable() + ".");
            }
        }
        Path file = folder.resolve(ReaderMain.ANSWER_FILE);
        ReaderMain.Answer answer = Json.read(Files.readString(file), ReaderMain.Answer.class);
        Files.delete(file);
        return answer;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        temporary.close();
    }

    private void readOutput() {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.equals(ReaderMain.DONE)) {
                    answers.release();
                } else {
                    LOG.infof("Reader %d: %s", process.pid(), line);
                }
            }
        } catch (IOException e) {
            LOG.debug("The reader's output was cut off", e);
        }
    }
}
