package fdb.harvester.notices;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands before GreenMail, which takes every recipient, and refuses one. */
final class RefusingRelay implements AutoCloseable {

    private final ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());

    final AtomicInteger refusals = new AtomicInteger();
    volatile String answer = "550 5.1.1 No such user";

    RefusingRelay(String refused, int targetPort) throws IOException {
        new Thread(() -> {
                    while (!server.isClosed()) {
                        try (Socket client = server.accept();
                                Socket target = new Socket(InetAddress.getLoopbackAddress(), targetPort)) {
                            Thread replies = new Thread(() -> copy(target, client));
                            replies.start();
                            BufferedReader lines =
                                    new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
                            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                                boolean refuse = line.startsWith("RCPT") && line.contains(refused);
                                refusals.addAndGet(refuse ? 1 : 0);
                                (refuse ? client : target)
                                        .getOutputStream()
                                        .write(((refuse ? answer : line) + "\r\n").getBytes(ISO_8859_1));
                            }
                        } catch (IOException closed) {
                            // The client has hung up; the next one is served.
                        }
                    }
                })
                .start();
    }

    private static void copy(Socket from, Socket to) {
        try {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException closed) {
            return;
        }
    }

    int port() {
        return server.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
