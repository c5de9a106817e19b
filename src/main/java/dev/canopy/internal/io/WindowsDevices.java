package dev.canopy.internal.io;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows Windows' devices by name, since Java can tell neither that they exist nor that they are not files. */
final class WindowsDevices {
    private static final Pattern RESERVED =
            Pattern.compile("(?i)(?:.*[\\\\/])?(CON|CONOUT\\$|NUL|PRN|AUX|(?:COM|LPT)[1-9])\\\\?");
    private static final Pattern PIPE = Pattern.compile("(?i)\\\\\\\\\\.\\\\pipe\\\\.+");

    private WindowsDevices() {}

    /** The name to open, if the path is a device's. It has no folder, with which Windows 11 would make a file. */
    static Optional<String> named(String path) {
        if (PIPE.matcher(path).matches()) {
            return Optional.of(path);
        }
        Matcher reserved = RESERVED.matcher(path);
        return reserved.matches() ? Optional.of(reserved.group(1)) : Optional.empty();
    }
}
