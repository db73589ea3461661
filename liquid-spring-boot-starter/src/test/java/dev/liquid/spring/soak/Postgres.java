package dev.liquid.spring.soak;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL of one run's own, on loopback, from Debian's package. It can be stopped and frozen. */
final class Postgres implements AutoCloseable {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private final Path programs;
    private final Path folder = Files.createTempDirectory("liquid-soak");
    private final int port = freePort();

    Postgres() throws IOException {
        try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
            programs = versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
        }
        if (ROOT) {
            run(List.of("chown", "postgres", folder.toString()));
        }
        asServer("initdb", "-D", "data", "-U", "liquid", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync");
        start();
        sql().execute("create extension pg_stat_statements");
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=liquid";
    }

    JdbcTemplate sql() {
        return new JdbcTemplate(new DriverManagerDataSource(url()));
    }

    /** Returns how many statements like this pattern the server itself has counted. */
    long calls(String pattern) {
        return sql().queryForObject(
                        "select coalesce(sum(calls), 0) from pg_stat_statements where query like ?",
                        Long.class,
                        pattern);
    }

    long polls() {
        return calls("%as total from liquid_theme%");
    }

    long themeReads() {
        return calls("%s.body from liquid_theme v%");
    }

    void start() throws IOException {
        String options =
                "-h 127.0.0.1 -p " + port + " -k " + folder + " -c shared_preload_libraries=pg_stat_statements";
        asServer("pg_ctl", "-D", "data", "-l", "log", "-w", "-o", options, "start");
    }

    void stop() throws IOException {
        asServer("pg_ctl", "-D", "data", "-m", "fast", "-w", "stop");
    }

    void freeze() throws IOException {
        signal("STOP");
    }

    void thaw() throws IOException {
        signal("CONT");
    }

    /** The server comes first, so that it starts no process that the signal would miss. */
    private void signal(String name) throws IOException {
        long server = Long.parseLong(Files.readAllLines(pidFile()).get(0));
        run(List.of("bash", "-c", "kill -" + name + " " + server));
        for (ProcessHandle child :
                ProcessHandle.of(server).orElseThrow().children().toList()) {
            // A child may have ended meanwhile.
            run(List.of("bash", "-c", "kill -" + name + " " + child.pid() + " || true"));
        }
    }

    private Path pidFile() {
        return folder.resolve("data/postmaster.pid");
    }

    private void asServer(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        run(command);
    }

    private void run(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed: " + output);
        }
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(pidFile())) {
            thaw();
            stop();
        }
        FileSystemUtils.deleteRecursively(folder);
    }
}
