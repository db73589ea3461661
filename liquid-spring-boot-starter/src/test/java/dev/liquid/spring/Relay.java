package dev.liquid.spring;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes connections on to a test's own database on loopback, and can cut, freeze or delay them. */
final class Relay implements AutoCloseable {
    enum State {
        HEALTHY,
        DOWN,
        FROZEN,
        SLOW
    }

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final String targetUrl;
    private final int targetPort;
    private volatile State state = State.HEALTHY;

    Relay(String jdbcUrl) throws IOException {
        targetUrl = jdbcUrl;
        targetPort = URI.create(jdbcUrl.substring("jdbc:".length())).getPort();
        inBackground(() -> {
            while (true) {
                connect(server.accept());
            }
        });
    }

    String url() {
        return targetUrl.replace(":" + targetPort + "/", ":" + server.getLocalPort() + "/");
    }

    void become(State next) throws IOException {
        state = next;
        if (next == State.DOWN) {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    private void connect(Socket client) throws IOException {
        if (state == State.DOWN) {
            client.close();
            return;
        }
        Socket database = new Socket(InetAddress.getLoopbackAddress(), targetPort);
        sockets.addAll(List.of(client, database));
        inBackground(() -> copy(client, database));
        inBackground(() -> copy(database, client));
    }

    private void copy(Socket from, Socket to) throws IOException, InterruptedException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            byte[] buffer = new byte[8192];
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                Thread.sleep(state == State.SLOW ? 100 : 0);
                while (state == State.FROZEN) {
                    Thread.sleep(10);
                }
                to.getOutputStream().write(buffer, 0, length);
            }
        }
    }

    private interface Job {
        void run() throws IOException, InterruptedException;
    }

    private static void inBackground(Job job) {
        Thread thread = new Thread(() -> {
            try {
                job.run();
            } catch (IOException | InterruptedException closed) {
                // A closed socket is how each job ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
        become(State.DOWN);
    }
}
