package org.bisup.cli.internal.ctl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.bisup.cli.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The socket in a state folder. It lies in a folder that is the owner's alone from the moment that it is made. */
final class SocketFile {
    /** The size of sun_path is 108 on Linux and 104 on BSD. */
    private static final int MAX_ADDRESS_OCTETS = 100;

    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    private interface Use<T> {
        T at(UnixDomainSocketAddress address) throws IOException;
    }

    final Path path;
    private final Path folder;

    SocketFile(Path stateDir) {
        folder = stateDir.resolve("ctl");
        path = folder.resolve("socket");
    }

    ServerSocketChannel listen() throws IOException {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        }
        Files.setPosixFilePermissions(folder, OWNER_ONLY);
        try (SocketChannel other = connect()) {
            if (other != null) {
                throw new IOException(path + ": another node is running on this state folder");
            }
        }
        // A node that was killed leaves its socket behind.
        Files.deleteIfExists(path);
        ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            return reach(server::bind);
        } catch (IOException e) {
            server.close();
            throw new IOException(path + ": " + Text.describe(e), e);
        }
    }

    /** Returns null if no node listens. */
    @Nullable
    SocketChannel connect() throws IOException {
        try {
            return Files.notExists(path) ? null : reach(SocketChannel::open);
        } catch (ConnectException e) {
            return null;
        } catch (SocketException e) {
            throw new IOException(path + ": " + e.getMessage() + "; only the node's owner may use it", e);
        }
    }

    /** A path too long for an address is reached through a link, which lives for that moment in a private folder. */
    private <T> T reach(Use<T> use) throws IOException {
        if (path.toString().getBytes(UTF_8).length <= MAX_ADDRESS_OCTETS) {
            return use.at(UnixDomainSocketAddress.of(path));
        }
        Path temporary = Files.createTempDirectory("bisup");
        Path link = temporary.resolve("ctl");
        try {
            Files.createSymbolicLink(link, folder.toAbsolutePath());
            return use.at(UnixDomainSocketAddress.of(link.resolve(path.getFileName())));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(temporary);
        }
    }
}
