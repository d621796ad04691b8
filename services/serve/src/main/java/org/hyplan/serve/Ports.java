package org.hyplan.serve;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Ports on loopback. */
public final class Ports {
    static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    public static int free() throws IOException {
        return require(LOOPBACK, 0);
    }

    /** Fails now, and in words, instead of after the broker and the database have started. */
    static int require(String host, int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return socket.getLocalPort();
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(
                    "port " + port + " of " + host + " cannot be used (" + e.getMessage() + "). Choose another.", e);
        }
    }
}
