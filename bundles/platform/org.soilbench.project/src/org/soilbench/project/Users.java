package org.soilbench.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Who is working. It is a record of who did what, not access control. */
final class Users {
    private Users() {}

    static String login() {
        return System.getProperty("user.name", "?");
    }

    /** The login and the machine, for others who want the project. The name is never looked up on the network. */
    static String atMachine() {
        String machine = Objects.requireNonNullElse(System.getenv("COMPUTERNAME"), "");
        try {
            machine = machine.isEmpty()
                    ? Files.readString(Path.of("/etc/hostname")).strip()
                    : machine;
        } catch (IOException e) {
            // The login alone still says whom to ask.
        }
        return machine.isEmpty() ? login() : login() + "@" + machine;
    }
}
